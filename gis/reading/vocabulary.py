"""What planners call their columns, in English, Portuguese, German, Spanish and French."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from .values import folded

# Each list is in the form of `folded`, with the likeliest name first.
_WORDS = {
    "address": "fulladdress address streetaddress deliveryaddress fulladdr addr address1 addressline1 endereco "
    "enderecocompleto adresse anschrift strassehausnummer strassenr direccion domicilio osoite",
    "street": "streetname street addrstreet road logradouro nomelogradouro rua strasse strassenname calle rue",
    "street_type": "tipologradouro tipologr",
    "number": "housenumber houseno addrhousenumber streetnumber hausnummer hausnr hnr numero number num nr no",
    "suffix": "hausnummerzusatz hausnummernzusatz zusatz housenumbersuffix",
    "line_name": "fullname street streetname vianame name nome logradouro nomelogradouro strasse strassenname "
    "stname roadname rdname nombre calle nom rua label",
    "name": "name client customer subscriber clientname customername nome cliente assinante kunde abonnent nombre nom",
    "locality": "neighbourhood neighborhood bairro ortsteil stadtteil barrio quartier suburb locality",
    "postcode": "postcode postalcode zip zipcode addrpostcode cep plz postleitzahl codigopostal codepostal",
    "copies": "copies exemplares exemplare ejemplares exemplaires quantity qty quantidade qtd qtde anzahl menge",
    "customer_number": "customernumber customerno customerid subscribernumber subscriberno subscriberid accountnumber "
    "accountno kundennummer kundennr kdnr abonummer abonr codigocliente codigoassinante numerocliente numeroclient",
    "delivery_note": "deliverynote deliverynotes deliveryinstructions zustellhinweis ablagehinweis notadeentrega",
    "title": "publication newspaper publikation zeitung publicacao jornal publicacion periodico",
    "days": "weekdays deliverydays liefertage wochentage zustelltage diasdeentrega diasdasemana joursdelivraison",
    "x": "longitude lon lng long x xcoord coordx easting east laenge laengengrad langengrad rechtswert longitud",
    "y": "latitude lat y ycoord coordy northing north breite breitengrad hochwert latitud",
    "wkt": "wkt wktgeom geometry geom",
    "left_from": "lfrom lfromhn lfromadd leftfrom fromleft lfadd fraddl leftlow",
    "left_to": "lto ltohn ltoadd leftto toleft ltadd toaddl lefthigh",
    "right_from": "rfrom rfromhn rfromadd rightfrom fromright rfadd fraddr rightlow",
    "right_to": "rto rtohn rtoadd rightto toright rtadd toaddr righthigh",
    "left_postcode": "zipl zipleft lzip leftzip leftpostcode postcodeleft cepe cepesq",
    "right_postcode": "zipr zipright rzip rightzip rightpostcode postcoderight cepd cepdir",
    "one_way": "oneway maounica einbahn einbahnstrasse",
    "turn_from": "from fromid fromkey fromstreet fromway de von",
    "turn_to": "to toid tokey tostreet toway para nach",
    "zone": "zone zonename zona name nome nsvianame bairro neighbourhood neighborhood bezirk gebiet nombre nom",
    "district": "rmdistrict district districtid round route distrito rota bezirk zustellbezirk tour ruta tournee",
    "order": "rmorder order sequence seq ordem sequencia reihenfolge gangfolge orden ordre",
    "range_from": "from fromnumber numberfrom first low de inicio von desde",
    "range_to": "to tonumber numberto last high ate fim bis hasta",
    "parity": "side parity oddeven lado paridade seite cote",
    "depot": "name depot depotname nome deposito ablage nombre nom",
    "carrier": "carrier carriername carriers entregador carteiro zusteller repartidor porteur name nome nombre nom",
    "workday": "workday workdayminutes jornada arbeitszeit arbeitstag journee minutes minutos minuten",
    "hours": "hours workdayhours horas stunden heures",
    "sheet_district": "district districtid districtname distrito bezirk round route rota tour",
    "sheet_date": "date day data datum fecha",
    "sheet_minutes": "minutes min minutos minuten duration time tempo dauer zeit",
    "start_x": "startx startlon startlongitude startlng homex homelon iniciox",
    "start_y": "starty startlat startlatitude homey homelat inicioy",
    "end_x": "endx endlon endlongitude endlng fimx",
    "end_y": "endy endlat endlatitude fimy",
    "stock": "stock estoque bestand vorrat existencias copies capacity capacidade",
}
WORDS = {meaning: words.split() for meaning, words in _WORDS.items()}
ALL_WORDS = frozenset(word for words in WORDS.values() for word in words)

RANGE_MEANINGS = {
    "LEFT_FROM_FIELD": "left_from",
    "LEFT_TO_FIELD": "left_to",
    "RIGHT_FROM_FIELD": "right_from",
    "RIGHT_TO_FIELD": "right_to",
}
MEANINGS = {
    "STREETS": {
        "STREET_NAME_FIELD": "line_name",
        **RANGE_MEANINGS,
        "LEFT_POSTCODE_FIELD": "left_postcode",
        "RIGHT_POSTCODE_FIELD": "right_postcode",
        "STREET_LOCALITY_FIELD": "locality",
        "ONE_WAY_FIELD": "one_way",
    },
    "CLIENTS": {
        "COPIES_FIELD": "copies",
        "CLIENT_NAME_FIELD": "name",
        "LOCALITY_FIELD": "locality",
        "POSTCODE_FIELD": "postcode",
        "CLIENT_ID_FIELD": "customer_number",
        "NOTE_FIELD": "delivery_note",
        "TITLE_FIELD": "title",
        "DAYS_FIELD": "days",
    },
    "ADDRESS_POINTS": {"POINT_LOCALITY_FIELD": "locality", "POINT_POSTCODE_FIELD": "postcode"},
    "ZONES": {"ZONE_NAME_FIELD": "zone"},
    "DISTRICTS": {"DISTRICT_NAME_FIELD": "district"},
    "DEPOTS": {"STOCK_FIELD": "stock", "DEPOT_NAME_FIELD": "depot"},
}
ADDRESS_PARAMETERS = {"CLIENTS": "ADDRESS_FIELD", "ADDRESS_POINTS": "POINT_ADDRESS_FIELD"}


def find(names: Sequence[str], meaning: str) -> str | None:
    """Return the name that most likely has this meaning."""
    by_word = {folded(name): name for name in reversed(names)}
    return next((by_word[word] for word in WORDS[meaning] if word in by_word), None)


def found(names: Sequence[str], meaning: str) -> list[str]:
    """Return what `find` does, as a parameter's list of fields."""
    name = find(names, meaning)
    return [name] if name else []


def find_address(names: Sequence[str]) -> list[str]:
    """Return the names that together hold an address, with the street before the number."""
    whole, street, number = (find(names, meaning) for meaning in ("address", "street", "number"))
    # Beside a whole address, a bare "No" or "Number" is more likely to count the rows.
    if whole and (street or not number or folded(number) in ("no", "nr", "num", "number")):
        return [whole]
    if not (street or whole):
        return []
    parts = [find(names, "street_type"), street or whole, number, number and find(names, "suffix")]
    return [part for part in parts if part]


def guess(names: Sequence[str], role: str) -> dict[str, Any]:
    """Propose the field parameters of a role. An address is a list of names, anything else one name."""
    guessed: dict[str, Any] = {parameter: find(names, meaning) for parameter, meaning in MEANINGS[role].items()}
    if role in ADDRESS_PARAMETERS:
        guessed[ADDRESS_PARAMETERS[role]] = find_address(names)
    if role == "STREETS" and not all(guessed[parameter] for parameter in RANGE_MEANINGS):
        guessed.update(dict.fromkeys(RANGE_MEANINGS))
    return {parameter: name for parameter, name in guessed.items() if name}

"""The ways people write an address, each with the street and number that it means."""

import pytest
import shapely
from roundsman.engine.geocoding import CONFIDENT, locate
from roundsman.engine.messages.plan import Plan
from roundsman.engine.messages.records import Client, SourceStreet

STREETS = """Rua das Flores; Av. GENERAL DAVID SARNOFF; AL Cedros-dos; R Molina-Pres; Rua VINTE E UM; Rua 7; R T 63;
R T; Rua T 64; Rua 7 de Setembro; Rua Quinze de Novembro; Rua São João; Rua Paulo Freire;
Rua Nossa Senhora das Graças;
Rua Coronel Américo Teixeira Guimarães; Rua A; Rua B; Rua N; Rua E; Rua 34 A; Rua 34; Rua Cento e Vinte; Rua Perobas;
Rua Catorze; Rua Treze; Praça Dom Pedro II; Rod. BR 040; Travessa da Casa Branca; Rua Primeiro de Maio; Rua D'Ouro;
Hauptstraße; Nürnberger Straße; Straße des 17. Juni; Mühlweg; Am Marktplatz; Dr.-Völker-Straße; Sankt-Georg-Straße;
Amselweg; Bergstraße; Burgstraße; Main St; Fifth Ave; 6th Ave; N Central Ave; S Central Ave; US Hwy 12; US Hwy 89;
St Paul St; Mt Auburn St; Broadway; Ash St; Ash Street Pl; E St; North St; Twenty-First St; Lakeview Ave; 71 Ranch Rd;
Bishop Allen Dr; Sixteen Mile Rd; O'Brien Hwy; Avenue N; Massachusetts Ave; 1st Ave NE; 1st Ave SW; Oak St; Grasshopper;
Mannerheimintie; Aleksanterinkatu; Iso Roobertinkatu; Neljäs linja; Rue Victor Hugo; High Street; County Road 5;
Strengenberg; Strengenbergstraße; Kunigundengasse; Rua CT 3"""

CONFIDENT_FORMS = {
    "Rua das Flores": {
        "Rua das Flores, 120": "120",
        "R. das Flores 120": "120",
        "  RUA  FLORES ,120 ": "120",
        "r.das flores, nº 120": "120",
        "Rua das Flores n° 120": "120",
        "Rua das Flores No. 120": "120",
        "Rua das Flores, n.º 120, apto 301": "120",
        "Rua das Flores, 120 ap. 12 bloco B": "120",
        "Rua das Flores 120 casa 2": "120",
        "Rua das Flores, 120/301": "120",
        "Rua das Flores, 120 - 301": "120",
        "Rua das Flores, 120, 301": "120",
        "Rua das Flores - 120": "120",
        "Rua das Flores, 120 - Centro, Contagem - MG, 32000-000": "120",
        "Rua das Flores, 1.204": "1204",
        "Rua das Flores, 120.0": "120",
        "Rua das Flores, 0120": "120",
        "Rua das Flores, 120-A": "120A",
        "Rua das Flores, 120 A, fundos": "120A",
        "Rua das Flores, cento e vinte": "120",
        "Rua, das Flores, 120": "120",
        "Flores, 120": "120",
        "120, Rua das Flores": "120",
        "Edifício Aurora, Rua das Flores, 120": "120",
        "Rua das Flores, Qd 12, Lt 5, 120": "120",
        "Rua das Flores\n120": "120",
        "Rua das Flores, Centro, 120": "120",
    },
    "Av. GENERAL DAVID SARNOFF": {"Avenida Gal. David Sarnoff, 50": "50", "Av David Sarnoff 50": "50"},
    "AL Cedros-dos": {"Alameda dos Cedros, 5": "5", "Ala DOS CEDROS, 5": "5"},
    "R Molina-Pres": {"Rua Presidente Molina, 5": "5"},
    "Rua VINTE E UM": {"Rua 21, 5": "5", "Rua Vinte e Um 5": "5", "R. vinte e hum, 5": "5"},
    "Rua 7": {"Rua 7, 120": "120", "Rua Sete 120": "120", "Rua 07 120": "120", "R. 7 nº 120": "120"},
    "R T 63": {"Rua T-63, 120": "120", "Rua T63 120": "120", "Rua T 63, 120": "120", "Rua T - 63, 120": "120"},
    "R T": {"Rua T, 63": "63"},
    "Rua 7 de Setembro": {"Rua Sete de Setembro 12": "12", "R. 7 de Setembro, 12": "12"},
    "Rua Quinze de Novembro": {"Rua XV de Novembro, 12": "12", "Rua 15 de Novembro 12": "12"},
    "Rua Primeiro de Maio": {"Rua 1º de Maio, 12": "12", "Rua 1o de Maio, 12": "12"},
    "Rua São João": {"R. S. Joao, 12": "12", "Rua SÃ£o JoÃ£o, 12": "12"},
    "Rua Nossa Senhora das Graças": {"Rua N. Sra. das Gracas, 12": "12", "R. N.S. das Graças 12": "12"},
    "Rua A": {"Rua A, 12": "12", "Rua A 12 B": "12B", 'Rua "A", 12': "12"},
    "Rua N": {"Rua N, 12": "12", "Rua N 12": "12"},
    "Rua E": {"Rua E, 12": "12"},
    "Rua 34 A": {"Rua 34-A, 12": "12", "Rua 34A 12": "12"},
    "Rua Cento e Vinte": {"Rua 120, 21": "21"},
    "Praça Dom Pedro II": {"Pça. D. Pedro Segundo, 3": "3"},
    "Rod. BR 040": {"Rodovia BR-40, 300": "300", "BR-040, 300": "300"},
    "Travessa da Casa Branca": {"Tv. Casa Branca 3": "3"},
    "Rua D'Ouro": {"Rua d’Ouro, 3": "3"},
    "Hauptstraße": {
        "Hauptstr. 12": "12",
        "Hauptstrae 12": "12",
        "Hauptstr.12a": "12A",
        "HAUPTSTRASSE 12 a": "12A",
        "Haupt Str 12": "12",
        "Haupt-Straße 10-14": "10-14",
        "Hauptstraße 10 – 14": "10-14",
        "Hauptstraße 10 bis 14": "10-14",
        "Hauptstraße12": "12",
        "Hauptstraße 12 1/2": "12 1/2",
        "Hauptstraße 12½": "12 1/2",
        "Hauptstraße 12/3": "12",
        "Hauptstraße 12, 3. OG": "12",
        "Hauptstraße 12 Whg. 4": "12",
        "Hauptstraße Nr. 12": "12",
        "Hauptstraße 12, 91207": "12",
        "Hauptstraße 12 91207 Lauf": "12",
        "Hauptstraße, 12, 91207, Lauf": "12",
        "Hauptstraße, 12, a, 91207, Lauf": "12A",
        "91207 Lauf, Hauptstraße 12": "12",
        "91207, Lauf, Hauptstraße, 12": "12",
        "Hauptstraße, , 12": "12",
        "c/o Meier, Hauptstraße 12": "12",
    },
    "Nürnberger Straße": {"Nuernberger Str. 3": "3", "Nurnbergerstrasse 3": "3"},
    "Straße des 17. Juni": {"Str. des 17. Juni 135": "135", "Strasse des siebzehnten Juni 135": "135"},
    "Mühlweg": {"Muehlweg 3": "3", "Mühl Weg 3": "3"},
    "Am Marktplatz": {"Am Marktpl. 3": "3"},
    "Dr.-Völker-Straße": {"Doktor-Voelker-Str. 3": "3", "Völkerstraße 3": "3"},
    "Sankt-Georg-Straße": {"St.-Georg-Str. 3": "3"},
    "Main St": {
        "12 Main Street": "12",
        "12, Main St": "12",
        "12A Main St.": "12A",
        "12-A Main St": "12A",
        "12 A Main St": "12A",
        "12, A, Main St": "12A",
        "12 1/2 Main St": "12 1/2",
        "157-1/2A Main St": "157 1/2A",
        "10-14 Main St": "10-14",
        "45-3 Main St": "45",
        "3/12 Main St": "12",
        "12 Main St Apt 4B": "12",
        "12 Main St #4": "12",
        "12 Main St, 4": "12",
        "12 Main St 4": "12",
        "#12 Main St": "12",
        "12 Main St, Suite 200, Cambridge, MA 02139-1234": "12",
        "12 Main St Cambridge MA 02139": "12",
        "Apt 4, 12 Main St": "12",
        "Unit 4 12 Main St": "12",
        "One Main St": "1",
        "12 Main": "12",
        "12, Main, St": "12",
        "Main St 12": "12",
        "Main St, 12": "12",
        "12 Main Str.": "12",
    },
    "Fifth Ave": {"350 5th Avenue": "350", "350 5 Ave": "350", "350 5th Av": "350"},
    "6th Ave": {"350 Sixth Ave": "350"},
    "N Central Ave": {"12 North Central Avenue": "12", "12 N. Central Ave": "12", "12 Central Ave N": "12"},
    "1st Ave NE": {"12 First Avenue Northeast": "12", "12 1st Ave N.E.": "12"},
    "US Hwy 12": {"300 US Highway 12": "300", "300 U.S. Hwy 12, Townsend": "300", "300 US Hwy 12 MT 59645": "300"},
    "County Road 5": {"300 County Rd 5": "300"},
    "St Paul St": {"12 Saint Paul Street": "12"},
    "Mt Auburn St": {"12 Mount Auburn Street": "12"},
    "Broadway": {"12 Broadway Cambridge": "12", "12 Broad Way": "12"},
    "Grasshopper": {"50 Grasshopper MT 59645": "50"},
    "Ash Street Pl": {"2 Ash St Place": "2"},
    "E St": {"12 E Street": "12"},
    "North St": {"12 North Street": "12"},
    "Avenue N": {"12 Ave N": "12"},
    "Twenty-First St": {"100 21st Street": "100"},
    "Lakeview Ave": {"12 Lake View Avenue": "12"},
    "71 Ranch Rd": {"100 71 Ranch Road": "100"},
    "Bishop Allen Dr": {"12 Bishop Allen Drive": "12"},
    "Sixteen Mile Rd": {"12 16 Mile Rd": "12", "12 Sixteenmile Rd": "12"},
    "O'Brien Hwy": {"12 Obrien Highway": "12"},
    "High Street": {"Flat 2, 12 High St, Leeds LS1 4AB": "12", "Rose Cottage, 12 High St": "12"},
    "Mannerheimintie": {
        "Mannerheimintie 12 A 5": "12",
        "Mannerheimintie 12a B 5, 00100 Helsinki": "12A",
        "Mannerheimintie 12 A5": "12",
        "Mannerheimintie 12 as. 5": "12",
        "Mannerheimintie 12 B": "12B",
        "Mannerheimint. 12": "12",
    },
    "Iso Roobertinkatu": {"iso roobertinkatu 3-5 C 40": "3-5"},
    "Neljäs linja": {"Neljas linja 4": "4"},
    "Rue Victor Hugo": {"12 bis rue Victor Hugo": "12 bis", "12bis, Rue Victor-Hugo": "12 bis"},
}

DOUBTED_FORMS = [
    ("Rua das Flroes, 12", "Rua das Flores"),
    ("Av. das Flores, 12", "Rua das Flores"),
    ("Rau das Flores, 12", "Rua das Flores"),
    ("Rua Cel. Américo T. Guimarães, 12", "Rua Coronel Américo Teixeira Guimarães"),
    ("Rua Américo Guimarães, 12", "Rua Coronel Américo Teixeira Guimarães"),
    ("Rua Coronel Americo Teixeira Guim, 12", "Rua Coronel Américo Teixeira Guimarães"),
    ("Rua P. Freire, 12", "Rua Paulo Freire"),
    ("Rua Catorse, 12", "Rua Catorze"),
    ("Rua João, 12", "Rua São João"),
    ("Rua Perobas 8, 120", "Rua Perobas"),
    ("Hauptstrase 12", "Hauptstraße"),
    ("Haputstr. 12", "Hauptstraße"),
    ("Nürnberger Starße 12", "Nürnberger Straße"),
    ("12 Mian St", "Main St"),
    ("12 Main Stret", "Main St"),
    ("12 Oak Stret", "Oak St"),
    ("12 Masachusets Ave", "Massachusetts Ave"),
    ("12 Lakeview Aev", "Lakeview Ave"),
    ("Rua Cornel Américo Teixeira Guimarães, 12", "Rua Coronel Américo Teixeira Guimarães"),
    ("12 Man St", "Main St"),
    ("Strengenbegstraße 12", "Strengenbergstraße"),
    ("Strengenbrg 12", "Strengenberg"),
    ("12 Mass Ave", "Massachusetts Ave"),
    ("12 N Main St", "Main St"),
    ("Aleksanterink 12", "Aleksanterinkatu"),
    ("Manerheimintie 12 A 5", "Mannerheimintie"),
]

REFUSED_FORMS = [
    ("Rua 8, 120", "unknown_street"),
    ("Rua Perobas C, 5", "unknown_street"),
    ("Rua Vinte e Dois, 5", "unknown_street"),
    ("Rua Três, 5", "unknown_street"),
    ("Rua T-65, 120", "unknown_street"),
    ("Rua T 65, 120", "unknown_street"),
    ("Rua T 65 120", "unknown_street"),
    ("Rua U-63, 120", "unknown_street"),
    ("Av. T-63, 120", "unknown_street"),
    ("Rua CRT 3, 12", "unknown_street"),
    ("Rua C, 12", "unknown_street"),
    ("Rua 34 B, 12", "unknown_street"),
    ("Rua 8 de Setembro, 12", "unknown_street"),
    ("Praça Dom Pedro I, 3", "unknown_street"),
    ("Straße des 18. Juni 3", "unknown_street"),
    ("Kunigundestraße 3", "unknown_street"),
    ("Amselstraße 3", "unknown_street"),
    ("350 7th Ave", "unknown_street"),
    ("12 W Central Ave", "unknown_street"),
    ("12 1st Ave NW", "unknown_street"),
    ("300 US Hwy 13", "unknown_street"),
    ("12 F St", "unknown_street"),
    ("12 Main Street Pl", "unknown_street"),
    ("12 Oaf St", "unknown_street"),
    ("PO Box 12", "unknown_street"),
    ("12", "unknown_street"),
    ("12 Central Ave", "ambiguous"),
    ("Borgstraße 3", "ambiguous"),
    ("Rua das Flores, s/n", "no_number"),
    ("Rua das Flores s/nº, Qd 12 Lt 5", "no_number"),
    ("Rua das Flores, S.N.", "no_number"),
    ("Rua das Flores SN", "no_number"),
    ("Rua das Flores, sem número", "no_number"),
    ("Rua das Flores, 0", "no_number"),
    ("Rua das Flores, Qd 12, Lt 5", "no_number"),
    ("Rua das Flores Qd. 12 Lt. 5", "no_number"),
    ("Rua das Flores, apto 12", "no_number"),
    ("Rua das Flores, 32000-000", "no_number"),
    ("Rua T-63", "no_number"),
    ("Rua T 63", "no_number"),
    ("Rua 7", "no_number"),
    ("Rua 7 de Setembro", "no_number"),
    ("US Hwy 12", "no_number"),
    ("5th Ave", "no_number"),
    ("Straße des 17. Juni", "no_number"),
    ("Hauptstraße, , 91207, Lauf", "out_of_range"),
    ("Hauptstraße 91207 Lauf", "no_number"),
    (" , ", "no_address"),
    ("Main St " * 50, "too_long"),
]

SURE = [(text, street, number) for street, forms in CONFIDENT_FORMS.items() for text, number in forms.items()]


@pytest.fixture(scope="module")
def outcomes():
    ranges = {"left_from": "1", "left_to": "1999", "right_from": "2", "right_to": "2000"}
    lines = [
        SourceStreet(at, shapely.LineString([(0, 300 * at), (900, 300 * at)]).wkb, name.strip(), **ranges)
        for at, name in enumerate(STREETS.split(";"))
    ]
    texts = [form[0] for form in SURE + DOUBTED_FORMS + REFUSED_FORMS]
    clients, problems = locate(
        Plan(source_streets=lines, clients=[Client(at, at, address=t) for at, t in enumerate(texts)])
    )
    kinds = {problem.client_id: problem.kind for problem in problems}
    return {client.address: (client, kinds.get(client.client_id)) for client in clients}


@pytest.mark.parametrize(("text", "street", "number"), SURE)
def test_usual_forms_are_placed_without_doubt(outcomes, text, street, number):
    client, kind = outcomes[text]
    assert (client.street, client.number, client.doubt, kind) == (street, number, "", None)
    assert client.confidence >= CONFIDENT


@pytest.mark.parametrize(("text", "street"), DOUBTED_FORMS)
def test_a_corrected_name_is_placed_with_a_doubt(outcomes, text, street):
    client, kind = outcomes[text]
    assert (client.street, kind) == (street, None)
    assert client.doubt
    assert client.confidence < CONFIDENT


@pytest.mark.parametrize(("text", "expected"), REFUSED_FORMS)
def test_what_cannot_be_known_is_not_guessed(outcomes, text, expected):
    client, kind = outcomes[text]
    assert (kind, client.street, client.x) == (expected, "", None)

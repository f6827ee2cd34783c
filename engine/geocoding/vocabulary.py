"""The words of addresses, in lower case and without accents. In a table, the first of a group is its normal form."""

from __future__ import annotations


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


def _table(text: str) -> dict[str, str]:
    return {word: group.split()[0] for group in text.split(",") for word in group.split()}


def _counted(text: str, first: int = 1, step: int = 1) -> dict[str, int]:
    return {word: first + step * at for at, group in enumerate(text.split()) for word in group.split("/")}


# Kinds of street that stand before the name, and those that stand after it.
LEADING_KINDS = _table(
    "rua r, avenida av avd avda aven ave avenue, alameda al ala alam, travessa tr trv tv trav tvr, praca pc pca pr,"
    "estrada est estr etr, rodovia rod rdv, beco bec bc, viela vel, via, largo lg lgo, viaduto vd, acesso acs,"
    "passagem pas psg, ladeira lad, caminho cam, servidao, rue, calle, boulevard bd blvd, strasse str strae"
)
TRAILING_KINDS = _table(
    "street st, strasse str strae, avenue ave av avn, road rd, drive dr drv, lane ln, court ct crt, place pl, way wy,"
    "boulevard blvd, terrace ter terr tce, circle cir, parkway pkwy pky, highway hwy, square sq, trail trl,"
    "crescent cres, close cl, turnpike tpke, alley aly, plaza plz, park pk, gardens gdns, parade pde, loop, mews"
)
SAME_KIND = {"avenida": "avenue", "strasse": "street"}
# "Alameda St" and "R St" are streets, but "Rua Hyde Park" is a rua.
STRONG_KINDS = _set("rua av avenida")
# Kinds that registers leave within a name, after a kind of their own.
REPEATED_KINDS = _set("rua avenida alameda travessa praca estrada rodovia beco")
# Endings that belong to a compound name, and so say nothing about how long a typo may be.
ENDINGS = ("weg", "gasse", "platz", "allee", "ring", "damm", "katu", "tie", "kuja", "polku", "gatan", "vagen")
SHORT_FORMS = TRAILING_KINDS | _table(
    "mount mt mtn mnt mountain, fort ft, creek crk, heights hts, center ctr centre, extension ext, landing lndg,"
    "point pt, estates ests, route rte rt, county cnty, junior jr, filho fo, jardim jd jdm jard, vila vl,"
    "parque pq prq pque, residencial res resid, conjunto cj conj, setor set, bairro bro, loteamento lot, chacara chac"
)
DIRECTIONS = _table("n north, s south, e east, w west, ne northeast, nw northwest, se southeast, sw southwest")
PARTICLES = _set("de da do das dos del della di du des der dem den the of and und")
TITLES = _table(
    "dr doutor doutora dra doctor doktor, prof professor professora profa, pe padre, cel coronel col colonel,"
    "gen general gal, mal marechal, cap capitao captain capt, ten tenente tte lt lieutenant, maj major mj,"
    "sgt sargento sarg sergeant, cpl corporal, alm almirante, brig brigadeiro, pres presidente president,"
    "gov governador governor, sen senador senator, dep deputado, ver vereador, pref prefeito, min ministro,"
    "des desembargador desemb, eng engenheiro enga, com comendador, cons conselheiro, visc visconde, br barao,"
    "dq duque, mons monsenhor monsignor msgr, card cardeal cardinal, frei, rev reverend, arq arquiteto,"
    "bgm burgermeister buergermeister, pfr pfarrer, dom dona dna, ns nsa nsra, saint sao santo santa sta sto sankt"
)
# Titles that make another name: Rua São Paulo is not Rua Paulo.
BINDING_TITLES = _set("saint ns dom")
# Words for the sort of a neighbourhood, which people leave out.
LOCALITY_LINKS = _set("a an am i im in b bei ob on upon")  # Lauf a.d. Pegnitz
LOCALITY_KINDS = _set("bairro setor jardim vila parque residencial conjunto loteamento ot ortsteil")

NUMBER_MARKS = _set("n no nr nro num numero number hausnummer hausnr")
NUMBER_SUFFIXES = _set("bis ter quater")
FLAT_WORDS = _set(
    "ap apt apto apart apartamento apartment app flat unit suite ste room rm floor fl bldg building bloco bl blc casa"
    " cs sala sl loja lj andar fundos fds frente quadra qd qda lote lt km whg wohnung og eg dg etage stock top stiege"
    " hinterhaus as asunto bst box postfach rear"
)
POSTCODE_WORDS = _set("cep plz zip")

_GERMAN_UNITS = _counted("ein zwei drei vier funf sechs sieben acht neun")
_GERMAN_TENS = _counted("zwanzig dreissig vierzig funfzig sechzig siebzig achtzig neunzig", 20, 10)
_GERMAN_TEENS = _counted("zehn elf zwolf dreizehn vierzehn funfzehn sechzehn siebzehn achtzehn neunzehn", 10)
_GERMAN_LARGE = _GERMAN_TENS | {
    f"{unit}und{ten}": units + tens for unit, units in _GERMAN_UNITS.items() for ten, tens in _GERMAN_TENS.items()
}
_GERMAN_ORDINALS = (
    _counted("erst zweit dritt viert funft sechst siebt acht neunt")
    | {word + "t": value for word, value in _GERMAN_TEENS.items()}
    | {word + "st": value for word, value in _GERMAN_LARGE.items()}
)
CARDINALS = (
    _counted("um/hum/uma dois/duas tres quatro cinco seis sete oito nove dez onze doze treze quatorze/catorze quinze")
    | _counted("dezesseis/dezeseis/dezasseis dezessete/dezesete/dezassete dezoito dezenove/dezanove", 16)
    | _counted("vinte trinta quarenta cinquenta/cincoenta sessenta setenta oitenta noventa", 20, 10)
    | _counted("cem/cento duzentos trezentos quatrocentos quinhentos seiscentos setecentos oitocentos", 100, 100)
    | {"novecentos": 900, "mil": 1000, "hundred": 100}
    | _counted("one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen")
    | _counted("seventeen eighteen nineteen", 17)
    | _counted("twenty thirty forty fifty sixty seventy eighty ninety", 20, 10)
    | _counted("eins zwei drei vier funf sechs sieben acht neun")
    | _GERMAN_TEENS
    | _GERMAN_LARGE
)
ORDINALS = (
    _counted("first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth")
    | _counted("fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth", 14)
    | _counted("twentieth thirtieth fortieth fiftieth sixtieth seventieth eightieth ninetieth", 20, 10)
    | _counted("primeiro/primeira segundo/segunda terceiro/terceira quarta quinta sexta setima oitava nona decima")
    | {stem + ending: value for stem, value in _GERMAN_ORDINALS.items() for ending in ("e", "en", "er")}
)
ORDINAL_ENDINGS = _set("st nd rd th")
ROMAN = {
    "x" * (value // 10) + ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")[value % 10]: value
    for value in range(1, 40)
}

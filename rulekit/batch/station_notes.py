"""How the forces of a check were taken from a member's stations."""

from enum import IntFlag, auto

from rulekit.errors import Text


class StationNote(IntFlag):
    ENVELOPE = auto()
    STRAIGHT = auto()
    PARABOLIC = auto()
    BOUNDED = auto()
    UNIFORM = auto()
    SPAN_LOAD = auto()
    MINOR = auto()
    ESTIMATED = auto()
    SHORT = auto()
    CURVED = auto()
    IMPLIED_SHEAR = auto()
    TRACE = auto()
    UNKNOWN = auto()


TEXTS = {
    StationNote.ENVELOPE: Text(
        "The rows are an envelope or several passes, not simultaneous: their worst mix is taken.",
        "Las filas son una envolvente o varias pasadas, no simultáneas: se toma su peor mezcla.",
    ),
    StationNote.STRAIGHT: Text(
        "The major-axis moment diagram is a straight line through the stations.",
        "El diagrama de momentos del eje fuerte es una recta por las secciones.",
    ),
    StationNote.PARABOLIC: Text(
        "The major-axis moment diagram is a parabola through the stations.",
        "El diagrama de momentos del eje fuerte es una parábola por las secciones.",
    ),
    StationNote.BOUNDED: Text(
        "The major-axis moments at the quarter points are those of the stations there, or the larger ones beside.",
        "Los momentos del eje fuerte en los cuartos son los de las secciones que hay allí, o los mayores contiguos.",
    ),
    StationNote.UNIFORM: Text(
        "The major-axis moment is taken as uniform, since the stations prove no better diagram between restraints.",
        "El momento del eje fuerte se supone uniforme: las secciones no acreditan un diagrama mejor entre "
        "arriostramientos.",
    ),
    StationNote.SPAN_LOAD: Text(
        "The major-axis moment is taken as that of a uniform load on a simple span, which is worse here than a "
        "uniform moment.",
        "El momento del eje fuerte se toma como el de una carga uniforme en un vano biapoyado, aquí peor que "
        "uno uniforme.",
    ),
    StationNote.MINOR: Text(
        "The minor-axis moment diagram is taken from the stations.",
        "El diagrama de momentos del eje débil se toma de las secciones.",
    ),
    StationNote.ESTIMATED: Text(
        "The moment peaks between two stations, so an upper bound from the shears is taken. More stations may "
        "lower it.",
        "El momento máximo cae entre dos secciones y se toma una cota superior con los cortantes. Con más "
        "secciones puede bajar.",
    ),
    StationNote.SHORT: Text(
        "The stations cover less than three quarters of the member's length. Check that none is missing.",
        "Las secciones cubren menos de tres cuartos de la longitud de la pieza. Compruebe que no falta ninguna.",
    ),
    StationNote.CURVED: Text(
        "The table has no shears, so the moment's peak is that of a parabola through the nearest three stations.",
        "La tabla no tiene cortantes, así que el momento máximo es el de una parábola por las tres secciones más "
        "próximas.",
    ),
    StationNote.IMPLIED_SHEAR: Text(
        "The table gives no shear where the moment changes, so it is taken from the slope of the moments.",
        "La tabla no da cortante donde cambia el momento, así que se toma de la pendiente de los momentos.",
    ),
    StationNote.TRACE: Text(
        "A force of up to a hundred-thousandth of the member's largest is taken as numerical noise, and so as zero.",
        "Un esfuerzo de hasta una cienmilésima del mayor de la pieza se toma como ruido numérico, es decir, como cero.",
    ),
    StationNote.UNKNOWN: Text(
        "The stations prove no moment diagram, so the pack's own assumption is taken, which is the worst here.",
        "Las secciones no acreditan un diagrama de momentos, así que se toma la hipótesis del paquete, aquí la peor.",
    ),
}
REVERSAL = Text(
    "The member's rows show moments of both signs, so both its sides are taken as compressed.",
    "Las filas de la pieza muestran momentos de ambos signos, así que sus dos lados se suponen comprimidos.",
)


def neglected(force: str) -> Text:
    return Text(
        f"Small values of {force} were neglected on request.",
        f"A petición, se han despreciado valores pequeños de {force}.",
    )

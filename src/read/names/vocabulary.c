/* English, Spanish, Portuguese, French and German, with some Dutch, Italian and Nordic words. Compounds need
 * no entry: "windgeschwindigkeit" and "nombreestacion" are taken apart into the words here. */
#include "read/names/vocabulary.h"

#include <pthread.h>

static const struct {
    wf_ideas ideas;
    const char *words;
} vocabulary[] = {
    {WF_ON(WIND), "wind winds wnd viento vientos vento ventos vent vents vind tuulen wiatru angin ruzgar"},
    {WF_ON(SPEED),
     "speed speeds spd velocity velocidad velocidade vel veloc velo vitesse vit geschwindigkeit geschw "
     "snelheid velocita hastighet hastighed nopeus rapidez rap hizi velocitat predkosc kecepatan"},
    {WF_ON(WIND) | WF_ON(SPEED),
     "ws wsp wspd wdsp wnds awnd anemometer anemometro anemometre anem anemo sknt sped vviento vvento "
     "vvent vvag vvmd ffm ffkmh windkracht windstaerke windstarke middelvind wv wspm"},
    {WF_ON(SPEED) | WF_ON(MEAN), "vmed vmedia vprom vmean vavg vmoy"},
    {WF_ON(DIRECTION),
     "direction directions dir direc direccion direcao direzione richtung richting riktning retning suunta "
     "bearing heading rumbo sector azimuth direccio kierunek arah yonu orientation procedencia"},
    {WF_ON(WIND) | WF_ON(DIRECTION),
     "wd wdir wddir wdr wndir drct vane veleta girouette windfahne dviento dvento dvag"},
    {WF_ON(EASTWARD), "eastward zonal ugrd uwnd"},
    {WF_ON(NORTHWARD), "northward meridional vgrd vwnd"},
    {WF_ON(GUST),
     "gust gusts gusting gst wpgt racha rachas rafaga rafagas rajada rajadas raj rafale rafales raf boe "
     "boee boen boeen boenspitze spitze stoot stoten raffica raffiche byvind ratxa ffx vindkast kastvind "
     "puuska porywu"},
    {WF_ON(EXTREME),
     "max maximum maxima maximo maximal maximale maxi mx massima massimo hoogste hoyeste hogsta hochste maks "
     "lull highest high hi peak "
     "fastest min minimum minima minimo minimal minimale mini laagste lowest low vvmx vvmax vmax vmin"},
    {WF_ON(DEVIATION),
     "sd std stdev stddev stdv sdev dev deviation sigma desviacion desv desvio ecart abweichung "
     "standardabweichung stdabw deviazione afwijking dispersion"},
    {WF_ON(MEAN),
     "mean avg ave average averaged aver media medio med promedio prom moyenne moyen moy mittel mittlere "
     "mittelwert gemiddelde gemiddeld gem"},
    {WF_ON(FLAG),
     "flag flags quality qual qc qa qn calidad qualidade qualite qualitaet qualitat kvalitet status source "
     "uncert uncertainty indicator indicateur indicador ind calificador aprobacion grado attributes imputed "
     "count counts "
     "samples samp availability validity coverage"},
    {WF_ON(DERIVED),
     "chill run recorrido shear veer turbulence turbulencia turbulenz ti vertical vert vertikal range "
     "variance ratio wave waves swell friction error diff difference tendency change departure "
     "offset slope beaufort bft density densidad densidade densite densita dichte dichtheid "
     "turbolenza turbulentie turbulenzintensitat turbulenzintensitaet turbulenceintensity cubed diameter "
     "diametre cube squared sum relative"},
    {WF_ON(OTHER),
     "rain rainfall precipitation precip prcp prec precipitacion precipitacao lluvia chuva pluie "
     "niederschlag niederschlags neerslag pioggia precipitazione snow nieve neige schnee humidity hum "
     "humid rh rhum relh humedad umidade umi umid humidite feuchte feuchtigkeit vochtigheid umidita "
     "moisture dew dewpoint dewp dewpt dwpt rocio orvalho rosee taupunkt dauwpunt wet wetb humedo umido "
     "apparent feels feel sensacion heat index soil suelo solo boden water agua eau wasser wtmp lake lago "
     "inside indoor interior internal int panel ptemp cabinet skin radiation radiacion radiacao rayonnement "
     "strahlung straling rad irradiance solar ghi dni dhi uv sun sunshine sunrise sunset brillo insolacion "
     "insolacao sonnenschein cloud clouds nubosidad nebulosidade visibility visibilidad vis evaporation "
     "evaporacion evaporacao evapotranspiration vapour vapor vap vappr caudal flow discharge streamflow "
     "vazao "
     "debit abfluss current corriente tide power potencia puissance leistung energy energia electricity "
     "production generation kw kwh mw mwh voltage volt volts battery batt bateria rotor generator gen "
     "shaft rpm pitch yaw gearbox fan gps ship vessel sound depth profundidad ozone pm co price precio "
     "cost sales population instalacion suspension installation duration record recno crosswind headwind "
     "percent"},
    {WF_ON(TEMPERATURE),
     "temperature temperatures temp temperatura temperatur temperatuur tair airt airtc airtf atmp tmp tmpc "
     "tmpf tavg tmed tmean drybulb dry"},
    {WF_ON(PRESSURE),
     "pressure press pres presion pressao pression druck druk pressione barometer barometric barometrica "
     "baro bar bp"},
    {WF_ON(PRESSURE) | WF_ON(SURFACE), "qfe pstat psfc stp"},
    {WF_ON(PRESSURE) | WF_ON(SEA), "slp mslp qnh qff pnm pmer altimeter"},
    {WF_ON(SEA), "sea msl mar mer meer meeresniveau zeeniveau reduced reducida reduzida reduziert rel"},
    {WF_ON(SURFACE), "surface superficie absolute abs absoluta"},
    {WF_ON(STATION), "station stations stn sta estacion estacao estacio stasjon istasyon stazione site sitio "
                     "standort poste posto mast buoy launch "
                     "climate wmo omm icao usaf wban nacional"},
    {WF_ON(STATION) | WF_ON(CODE), "indicativo idema staid stid fmisid stationsnummer"},
    {WF_ON(PLACE), "location city ciudad cidade ville stadt localidad ubicacion lugar place turbine wtg "
                   "aerogenerador anlage"},
    {WF_ON(NAME), "name nombre nome nom naam namn navn"},
    {WF_ON(CODE), "code codigo cod codi codice id identifier kennung abbr"},
    {WF_ON(NUMBER), "number no nr num numer numero nummer"},
    {WF_ON(LATITUDE), "latitude latitud lat latitudine breite"},
    {WF_ON(LONGITUDE), "longitude longitud lon long lng longitudine laenge lange"},
    {WF_ON(ELEVATION), "elevation elev altitude altitud alt alti elevacion altitudine quota cota msnm"},
    {WF_ON(HEIGHT), "height altura hauteur hoehe hohe hoogte altezza level nivel niveau"},
    {WF_ON(SENSOR), "sensor measurement measuring hub instrument medicion medicao mesure mess"},
    {WF_ON(DATE),
     "date dates tanggal tarih fecha datum datetime timestamp stamp dt zeitstempel zeitpunkt horodatage dtm "
     "yyyymmdd "
     "yyyymmddhh yyyymmddhhmm aaaammjj aaaammjjhh aaaammjjhhmn aaaamm yyyymm period periodo epoch unix"},
    {WF_ON(DATE) | WF_ON(VALUE), "data"},
    {WF_ON(TIME), "time tiempo tempo temps zeit uhrzeit tijd tid hhmm hrmn ts utc gmt lst"},
    {WF_ON(YEAR), "year yr yy yyyy ano anio anno annee an jahr jaar aaaa"},
    {WF_ON(MONTH), "month mon mo mes mois monat maand mese"},
    {WF_ON(DAY), "day dy dia jour tag dag giorno jj"},
    {WF_ON(DAY_OF_YEAR), "doy julian jday yday juliano dayofyear"},
    {WF_ON(HOUR), "hour hours hr hh hora horas heure stunde uur ora"},
    {WF_ON(MINUTE), "minute minutes minuto minutos minuten mn mi"},
    {WF_ON(SECOND), "second seconds sec segundo seconde sekunde ss"},
    {WF_ON(END), "end ende fin final stop hasta fim till"},
    {WF_ON(VALUE), "value values valor valores valeur wert waarde valore dato reading result"},
    {WF_ON(VARIABLE),
     "variable variavel parameter parametro parametre param element elemento etiqueta description "
     "descripcion descricao magnitud"},
    {WF_ON(UNIT), "unit units unidad unidades unidade unite einheit eenheid unita enhet uom"},
    {WF_ON(MISSING),
     "missing nodata faltante faltantes ausente ausentes manquante manquantes fehlwert fehlwerte "
     "fehlkennung"},
    {WF_ON(TOTAL), "total totals totales summe suma soma"},
    {WF_ON(FILLER),
     "of the at in de del la el do da du des der am im van per por par pro air aire ar luft lucht aria "
     "ambient outdoor outside out exterior ext atmospheric atmosferica atmospherique bulb bulbo seco hourly "
     "horaria horario horaire daily diaria diario monthly mensual mensal stunden tages uurgemiddelde "
     "observed observado observada observacion observation obs medida scalar escalar vector vectorial "
     "horizontal horiz standard estandar padrao type component componente above ground agl decimal local "
     "usuel ins inst sustained valid start begin lidar sodar sonic cup smp wvt wvc bureau meteorology "
     "meteorologica weather geo "
     "celsius celcius fahrenheit kelvin degc degf deg degree degrees hpa kpa mbar millibar millibars mph kmh "
     "knot knots kts meter meters metre metres"},
};

/* A power of two, at least twice the number of words. */
enum { SLOTS = 2048 };

typedef struct slot {
    const char *word;
    uint32_t size, entry;
} slot;

static slot slots[SLOTS];

static slot *slot_of(wf_cell word)
{
    uint32_t at = wf_hash(word.text, word.size) % SLOTS;
    while (slots[at].word && !wf_cells_equal((wf_cell){slots[at].word, slots[at].size}, word))
        at = (at + 1) % SLOTS;
    return &slots[at];
}

static void index_words(void)
{
    for (uint32_t entry = 0; entry < WF_COUNT(vocabulary); entry++)
        for (wf_cell rest = wf_cell_of(vocabulary[entry].words), word; wf_next_item(&rest, ' ', &word);)
            *slot_of(word) = (slot){word.text, (uint32_t)word.size, entry};
}

wf_ideas wf_look_up(wf_cell word)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, index_words);
    const slot *found = slot_of(word);
    return found->word ? vocabulary[found->entry].ideas : 0;
}

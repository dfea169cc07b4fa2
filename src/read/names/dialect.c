#include "read/names/dialect.h"

#define LCD_SUMMARIES "Daily*=|Monthly*=|Backup*=|Short*=|Wind*=|AWND="
#define METEOSTAT_LEGEND                                                                                     \
    "wspd=wind speed (km/h)|temp=temperature (C)|tavg=temperature (C)|pres=sea-level pressure (hPa)"

static const wf_fixed_field isd_fields[] = {{4, 15},  {15, 27}, {46, 51}, {60, 63},
                                            {65, 69}, {87, 92}, {0, 0}};

static const wf_dialect dialects[] = {
    {.name = "EnergyPlus EPW",
     .shape = "LOCATION,",
     .preamble_lines = 8,
     .first_line = "|station name||||station code|latitude|longitude||elevation",
     .header = "year|month|day|hour|||temperature (C)|||station pressure (Pa)|||||||||||"
               "wind direction (deg)|wind speed (m/s)",
     .height_m = 10,
     .hour_ending = true,
     .typical_year = true},
    {.name = "NOAA ISD-Lite",
     .shape = "9999 99 99 99 ~~~~9 ~~~~9 ~~~~9 ~~~~9 ~~~~9 ~~~~9 ~~~~9 ~~~~9",
     .header = "year|month|day|hour|temperature (0.1 C)|dew point|sea-level pressure (0.1 hPa)|"
               "wind direction (deg)|wind speed (0.1 m/s)|cloud|rain 1 h|rain 6 h",
     .zero_is_calm = true},
    {.name = "NOAA ISD",
     .shape = "9999??????99999999999999999?~99999~999999?????~9999?????????999??9999",
     .fields = isd_fields,
     .header = "station code|date|elevation|wind direction (deg)|wind speed (0.1 m/s)|temperature (0.1 C)"},
    {.name = "Meteostat",
     .shape = "9999-99-99,99,",
     .width = 13,
     .header =
         "date|hour|temperature (C)|dew point|humidity|rain|snow|wind direction (deg)|wind speed (km/h)|"
         "gust (km/h)|sea-level pressure (hPa)|sunshine|condition"},
    {.name = "NOAA GHCN-Daily",
     .shape = "???????????,99999999,????,~",
     .width = 8,
     .header = "station code|date|element|value|measurement flag|quality flag|source flag|",
     .legend = "AWND=wind speed (0.1 m/s)|AWDR=wind direction (deg)|WSF?=maximum wind speed (0.1 m/s)|"
               "TAVG=temperature (0.1 C)"},

    {.name = "NOAA ISD",
     .columns = "WND|TMP",
     .legend = "WND#4=wind speed (0.1 m/s)|WND#1=wind direction (deg)|TMP#1=temperature (0.1 C)|"
               "MA1#3=station pressure (0.1 hPa)|CALL_SIGN="},
    {.name = "NOAA ISD",
     .columns = "USAF|YR--MODAHRMN|SPD",
     .legend =
         "SPD=wind speed (mph)|GUS=gust (mph)|TEMP=temperature (F)|STP=station pressure (hPa)|ALT=|SD="},
    {.name = "NOAA LCD",
     .columns = "HourlyWindSpeed|HourlyStationPressure",
     .legend =
         "HourlyWindSpeed=wind speed (mph)|HourlyDryBulbTemperature=temperature (F)|"
         "HourlyDryBulbTempC=temperature (C)|HourlyStationPressure=station pressure (inHg)|" LCD_SUMMARIES,
     .pressure_column = "HourlyStationPressure",
     .metric_legend = "HourlyWindSpeed=wind speed (m/s)|HourlyDryBulbTemperature=temperature (C)|"
                      "HourlyStationPressure=station pressure (hPa)|" LCD_SUMMARIES},
    {.name = "NOAA LCD",
     .columns = "WBAN|WindSpeed|ValueForWindCharacter",
     .legend = "WindSpeed=wind speed (mph)|StationPressure=station pressure "
               "(inHg)|ValueForWindCharacter=gust (mph)",
     .zero_is_calm = true},
    {.name = "NOAA GSOD",
     .columns = "WDSP|MXSPD",
     .legend = "WDSP=wind speed (kt)|MXSPD=maximum wind speed (kt)|TEMP=temperature (F)|STP=|YEARMODA=date"},
    {.name = "NOAA GHCN-Daily",
     .columns = "STATION|AWND|AWND_ATTRIBUTES",
     .legend = "AWND=wind speed (0.1 m/s)|AWDR=wind direction (deg)|WSF?=maximum wind speed|WDF?=|"
               "TAVG=temperature (0.1 C)"},
    {.name = "NOAA NDBC",
     .columns = "WSPD|GST|WVHT",
     .legend = "WSPD=wind speed (m/s)|ATMP=temperature (C)|PRES=sea-level pressure (hPa)|"
               "BAR=sea-level pressure (hPa)"},
    {.name = "ASOS (Iowa Environmental Mesonet)",
     .columns = "station|valid",
     .legend = "valid=time|sped=wind speed (mph)|alti=altimeter pressure (inHg)",
     .zero_is_calm = true},
    {.name = "TMY3",
     .columns = "Wspd (m/s)|Wspd source",
     .first_line = "station code|station name|||latitude|longitude|elevation",
     .legend = "Pressure (mbar)=station pressure (hPa)",
     .order = WF_ORDER_MDY,
     .zero_is_calm = true,
     .hour_ending = true,
     .typical_year = true},
    {.name = "NSRDB",
     .mark = "Location ID",
     .columns = "Year|Month|Day|Hour|Wind Speed",
     .legend = "Wind Speed=wind speed (m/s)|Temperature=temperature (C)|Pressure=station pressure (hPa)"},
    {.name = "PVGIS",
     .columns = "WS10m|T2m|time(UTC)",
     .legend = "WS10m=wind speed at 10 m (m/s)|T2m=temperature (C)|SP=station pressure (Pa)",
     .typical_year = true},
    {.name = "PVGIS",
     .columns = "WS10m|T2m|H_sun",
     .legend = "WS10m=wind speed at 10 m (m/s)|T2m=temperature (C)|P="},
    {.name = "NASA POWER", .mark = "-BEGIN HEADER-", .legend = "WSC=|PSC=|TS=|T2M?*=|ANN="},
    {.name = "NASA POWER",
     .columns = "YEAR|MO|DY",
     .legend = "WS2M=wind speed at 2 m (m/s)|WS10M=wind speed at 10 m (m/s)|WS50M=wind speed at 50 m (m/s)|"
               "T2M=temperature (C)|PS=station pressure (kPa)|WSC=|PSC=|TS=|T2M?*="},
    {.name = "Open-Meteo", .mark = "utc_offset_seconds"},
    {.name = "Renewables.ninja", .mark = "Renewables.ninja", .legend = "wind_speed=wind speed (m/s)"},
    {.name = "Meteostat", .columns = "wspd|wpgt", .legend = METEOSTAT_LEGEND},
    {.name = "Meteostat", .columns = "wspd|wspd_source", .legend = METEOSTAT_LEGEND},
    {.name = "Oklahoma Mesonet",
     .columns = "STID|WSPD|WMAX",
     .legend = "WSPD=wind speed at 10 m (m/s)|WS2M=wind speed at 2 m (m/s)|WMAX=gust (m/s)|WSSD=wind speed "
               "deviation (m/s)|WVEC="},
    {.name = "WeeWX",
     .columns = "usUnits|barometer|windSpeed",
     .legend = "windSpeed=wind speed (mph)|outTemp=temperature (F)|pressure=station pressure "
               "(inHg)|barometer=sea-level pressure",
     .pressure_column = "barometer",
     .metric_legend = "outTemp=temperature (C)|pressure=station pressure (hPa)|barometer=sea-level pressure"},
    {.name = "Weather Underground", .columns = "Wind Direction|WindDirDegrees", .zero_is_calm = true},
    {.name = "SENAMHI", .mark = "Departamento", .columns = "HORA|HUMEDAD (%)", .south_west = true},
    {.name = "IDEAM", .columns = "CodigoEstacion|NombreEstacion", .order = WF_ORDER_DMY},
    {.name = "INMET", .columns = "Data|Hora UTC", .order = WF_ORDER_DMY},
    {.name = "INMET", .columns = "Data|Hora (UTC)", .order = WF_ORDER_DMY},
    {.name = "INMET",
     .columns = "Estacao|Data|Hora",
     .legend = "VelocidadeVento=wind speed (m/s)|DirecaoVento=wind direction (tens of deg)|"
               "VelocidadeVentoInsolacao=wind speed (m/s)|VelocidadeVentoNebulosidade=wind speed (m/s)|"
               "Velocidade do Vento Media=wind speed (m/s)",
     .order = WF_ORDER_DMY,
     .zero_is_calm = true},
    {.name = "INMET",
     .columns = "DT_MEDICAO|VEN_VEL",
     .legend = "VEN_VEL=wind speed (m/s)|VEN_DIR=wind direction (deg)|TEM_INS=temperature (C)|"
               "PRE_INS=station pressure (hPa)|CD_ESTACAO=station code|DC_NOME=station name"},
    {.name = "AEMET", .columns = "Fecha y hora oficial", .order = WF_ORDER_DMY},
    {.name = "AEMET",
     .columns = "Indicativo|Racha|Dir",
     .legend = "Vel.media=wind speed (m/s)|velmedia=wind speed (m/s)|Dir=gust direction|Hora*=|"
               "T.Med=temperature (C)|tmed=temperature (C)"},

    {.name = "SMN Argentina", .columns = "FECHA|HORA|PNM|DD|FF", .order = WF_ORDER_DMY},
    {.name = "DWD",
     .columns = "STATIONS_ID|MESS_DATUM",
     .legend =
         "F=wind speed (m/s)|FF=wind speed (m/s)|FF_10=wind speed (m/s)|FM=wind speed (m/s)|"
         "D=wind direction (deg)|DD=wind direction (deg)|DD_10=wind direction (deg)|FX*=gust (m/s)|"
         "FMX_10=maximum wind speed (m/s)|TT_TU=temperature (C)|TT_10=temperature (C)|TMK=temperature (C)|"
         "P0=station pressure (hPa)|PP_10=station pressure (hPa)|PM=station pressure (hPa)|"
         "P=sea-level pressure (hPa)|WINDGESCHWINDIGKEIT=wind speed (m/s)|LUFTTEMPERATUR=temperature (C)|"
         "LUFTDRUCK_STATIONSHOEHE=station pressure (hPa)"},
    {.name = "KNMI",
     .columns = "STN|YYYYMMDD",
     .legend = "FH=wind speed (0.1 m/s)|FG=wind speed (0.1 m/s)|FF=speed (0.1 m/s)|FHVEC=|FHX=maximum speed "
               "(0.1 m/s)|"
               "FHN=minimum speed (0.1 m/s)|FX=gust (0.1 m/s)|FXX=gust (0.1 m/s)|DD=wind direction (deg)|"
               "DDVEC=wind direction (deg)|T=temperature (0.1 C)|TG=temperature (0.1 C)|STN=station code|"
               "YYYYMMDD=date|HH=hour|H=hour|HOUR=hour|*=",
     .hour_ending = true,
     .zero_is_calm = true},
    {.name = "Meteo-France",
     .columns = "NUM_POSTE|NOM_USUEL",
     .legend = "FF=wind speed at 10 m (m/s)|FFM=wind speed at 10 m (m/s)|FF2=speed at 2 m (m/s)|"
               "FF2M=speed at 2 m (m/s)|DD=wind direction (deg)|T=temperature (C)|TM=temperature (C)|"
               "PSTAT=station pressure (hPa)|FX*=gust (m/s)|NUM_POSTE=station code|NOM_USUEL=station name|"
               "LAT=latitude|LON=longitude|ALTI=elevation|AAAA*=date|*="},
    {.name = "Meteo-France SYNOP",
     .columns = "numer_sta|dd|ff",
     .legend = "ff=wind speed (m/s)|dd=wind direction (deg)|t=temperature (K)|pres=station pressure (Pa)|"
               "numer_sta=station code|date=date|*="},
    {.name = "MeteoSwiss",
     .columns = "station_abbr|reference_timestamp",
     .legend =
         "fkl010?0=wind speed (m/s)|fu3010?0=speed (km/h)|fkl010?1=gust (m/s)|dkl010?0=wind direction (deg)|"
         "tre200?0=temperature (C)|prestas0=station pressure (hPa)|presta?0=station pressure (hPa)|"
         "station_abbr=station code|reference_timestamp=time|*=",
     .order = WF_ORDER_DMY},
    {.name = "Met Eireann",
     .columns = "date|ind|wdsp",
     .legend = "wdsp=wind speed (kt)|cbl=station pressure (hPa)|hm=maximum wind speed (kt)|ddhm="},
    {.name = "Met Office MIDAS",
     .columns = "ob_time|wind_speed_unit_id",
     .legend = "wind_speed=wind speed (kt)|air_temperature=temperature (C)|id=|meto_stmp_time=|"
               "wind_speed_*=|wind_direction_*=",
     .zero_is_calm = true},
    {.name = "Met Office MIDAS",
     .columns = "ob_end_time|mean_wind_speed",
     .legend = "mean_wind_speed=wind speed (kt)|id=|meto_stmp_time=|mean_wind_speed_*=|mean_wind_dir_*=",
     .zero_is_calm = true},
    {.name = "TuTiempo",
     .columns = "T|TM|SLP|VV|V|VM",
     .legend = "V=wind speed (km/h)|VM=maximum wind speed (km/h)|VG=gust (km/h)|T=temperature (C)|VV=|H="},
    {.name = "rp5",
     .columns = "T|Po|DD|Ff",
     .legend =
         "Ff=wind speed (m/s)|ff*=gust (m/s)|T=temperature (C)|Po=station pressure (mmHg)|P=|Pa=|U=|VV=",
     .order = WF_ORDER_DMY},
    {.name = "Environment Canada", .columns = "Wind Dir (10s deg)", .zero_is_calm = true},
    {.name = "Environment Canada", .columns = "Dir. du vent (10s deg)", .zero_is_calm = true},
    {.name = "SAM wind resource",
     .columns = "Temperature|Pressure|Direction|Speed",
     .first_line = "|||||latitude|longitude|elevation",
     .legend = "Pressure=station pressure",
     .heights_row = true},
    {.name = "Campbell TOA5", .mark = "TOA5", .first_line = "|station name"},
    {.name = "NRG Systems", .mark = "NRG ", .order = WF_ORDER_MDY},
    {.name = "Windographer", .mark = "Windographer"},
    {.name = "Davis WeatherLink",
     .columns = "Wind Speed|Wind Run|Hi Speed",
     .legend = "Bar=sea-level pressure|In *=|Temp 2nd=|Temp 3rd=|Wind Tx="},
    {.name = "HOBO", .mark = "Onset Computer"},
    {.name = "HOBO", .mark = "Plot Title", .order = WF_ORDER_MDY},
};

static bool fits_shape(wf_cell top, const char *shape)
{
    const size_t size = strlen(shape);
    for (size_t i = 0; i < size && i < top.size; i++) {
        const char c = top.text[i];
        const bool fits = shape[i] == '9'   ? wf_is_digit(c)
                          : shape[i] == '~' ? wf_is_digit(c) || c == ' ' || c == '-' || c == '+'
                                            : shape[i] == '?' || shape[i] == c;
        if (!fits)
            return false;
    }
    return top.size >= size;
}

const wf_dialect *wf_dialect_by_shape(wf_cell top, size_t width)
{
    for (const wf_dialect *dialect = dialects; dialect < dialects + WF_COUNT(dialects); dialect++)
        if (dialect->shape && fits_shape(top, dialect->shape) && (!dialect->width || dialect->width == width))
            return dialect;
    return NULL;
}

static bool has_columns(const char *header, const char *columns)
{
    for (wf_cell rest = wf_cell_of(columns), name; wf_next_item(&rest, '|', &name);)
        if (!wf_cell_in(name, header, '|'))
            return false;
    return true;
}

const wf_dialect *wf_dialect_by_header(wf_cell preamble, const char *header)
{
    static const wf_dialect plain = {.name = "table"};
    for (const wf_dialect *dialect = dialects; dialect < dialects + WF_COUNT(dialects); dialect++)
        if (!dialect->shape && (!dialect->columns || has_columns(header, dialect->columns)) &&
            (!dialect->mark || memmem(preamble.text, preamble.size, dialect->mark, strlen(dialect->mark))))
            return dialect;
    return &plain;
}

static bool matches(wf_cell pattern, const char *name)
{
    for (size_t i = 0; i < pattern.size; i++) {
        if (pattern.text[i] == '*')
            return true;
        if (!name[i] || (pattern.text[i] != '?' && wf_lower(pattern.text[i]) != wf_lower(name[i])))
            return false;
    }
    return name[pattern.size] == '\0';
}

bool wf_next_legend_entry(wf_cell *legend, const char *column, wf_cell *description, unsigned *part)
{
    for (wf_cell pattern;
         wf_next_item(legend, '|', description) && wf_next_item(description, '=', &pattern);) {
        const bool partial = pattern.size > 2 && pattern.text[pattern.size - 2] == '#';
        *part = partial ? (unsigned)(pattern.text[pattern.size - 1] - '0') : 0;
        pattern.size -= partial ? 2 : 0;
        if (matches(pattern, column))
            return true;
    }
    return false;
}

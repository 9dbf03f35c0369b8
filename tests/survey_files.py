"""Small made-up files in the formats of instruments and adjustment programs, and a way to read them."""

import numpy as np

from helmert_plugin.formats import adjustments, instruments
from helmert_plugin.formats.reader_log import ReaderLog
from helmert_plugin.formats.survey_file import SurveyFile

READERS = (*adjustments.READERS, *instruments.READERS)


class Notes:
    """What a reader has logged."""

    def __init__(self):
        self.infos, self.warnings = [], []
        self.info, self.warn = self.infos.append, self.warnings.append
        self.log = ReaderLog(self.info, self.warn, lambda fraction: None)

    @property
    def warned(self):
        return "\n".join(self.warnings)


def written(folder, content, name="survey"):
    path = folder / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def readers_of(path):
    file = SurveyFile.load(path)
    return [reader for reader in READERS if reader.recognises(file)]


def read(path, notes=None):
    """The points of a file that exactly one reader recognises."""
    (reader,) = readers_of(path)
    return reader.read(SurveyFile.load(path), (notes or Notes()).log)


def network(path, notes=None):
    return adjustments.read_network(SurveyFile.load(path), (notes or Notes()).log)


def random_covariance(size, seed=1, sigma=0.002):
    """A matrix with strong correlations, in m²."""
    root = np.random.default_rng(seed).normal(size=(size, size + 2))
    return root @ root.T * sigma**2 / size


def gama_xml(adjusted, matrix, fixed=None, axes="en", angles="right-handed", band=None, version="2.27"):
    """A result of gama-local. Points are {id: {axis: value}}; the matrix is in m², and gains two orientations."""

    def points(group):
        return "\n".join(
            f"<point> <id>{name}</id> " + " ".join(f"<{a}>{v:.9f}</{a}>" for a, v in point.items()) + " </point>"
            for name, point in group.items()
        )

    size = len(matrix) + 2
    whole = np.full((size, size), 7.0)
    whole[:-2, :-2] = np.asarray(matrix) * 1e6
    band = size - 1 if band is None else band
    terms = "\n".join("".join(f"<flt>{v:.7e}</flt>" for v in whole[i, i : i + band + 1]) for i in range(size))
    approximate = {name: dict.fromkeys(point, 0.0) for name, point in adjusted.items()}
    return f"""<?xml version="1.0"?>
<gama-local-adjustment xmlns="http://www.gnu.org/software/gama/gama-local-adjustment">
<description>Made up</description>
<network-general-parameters gama-local-version="{version}" axes-xy="{axes}" angles="{angles}"/>
<network-processing-summary><standard-deviation><used>apriori</used></standard-deviation></network-processing-summary>
<coordinates>
<fixed>{points(fixed or {})}</fixed>
<approximate>{points(approximate)}</approximate>
<adjusted>{points(adjusted)}</adjusted>
<cov-mat><dim>{size}</dim> <band>{band}</band>
{terms}
</cov-mat>
</coordinates>
</gama-local-adjustment>
"""


def named(ids, coordinates, axes="xyz"):
    return {name: dict(zip(axes, point)) for name, point in zip(ids, np.asarray(coordinates).tolist())}


def jag3d_files(folder, lines, matrix):
    """Write the pair of files. A line is (name, axis, value, column)."""
    written(folder, "".join("".join(f"{v:+35.25f}  " for v in row) + "\n" for row in matrix), "network.cxx")
    info = "".join(
        f"{name:>25}\t{axis:>5}\t{value:35.15f}\t{column:10}\t{4:10}\n" for name, axis, value, column in lines
    )
    return written(folder, info, "network.info")


def sinex(ids, coordinates, covariance, form="L COVA", sigmas=None):
    """A solution whose unknowns are the stations and then, if the matrix is larger, troposphere delays."""
    sigmas = np.sqrt(covariance.diagonal()) if sigmas is None else sigmas
    unknowns = [
        (f"STA{axis}", name, ids[: row + 1].count(name), value)
        for row, (name, point) in enumerate(zip(ids, coordinates))
        for axis, value in zip("XYZ", point)
    ]
    unknowns += [("TROTOT", ids[0], 1, 2.3)] * (len(covariance) - len(unknowns))

    def estimates(shift):
        return "".join(
            f"{i:6} {kind:6} {name:4}  A {number:4} 24:060:43200 m    2 {value + shift:21.14E} {sigma:11.5E}\n"
            for i, ((kind, name, number, value), sigma) in enumerate(zip(unknowns, sigmas), 1)
        )

    def triangle(matrix):
        spans = [range(i + 1) if form[0] == "L" else range(i, len(matrix)) for i in range(len(matrix))]
        return "".join(
            f"{i + 1:6}{j + 1:6}" + "".join(f" {v:21.14E}" for v in matrix[i, j : min(j + 3, span.stop)]) + "\n"
            for i, span in enumerate(spans)
            for j in span[::3]
            if matrix[i, j : min(j + 3, span.stop)].any()
        )

    matrix = np.linalg.inv(covariance) if "INFO" in form else covariance
    if "CORR" in form:
        matrix = covariance / np.outer(sigmas, sigmas)
        np.fill_diagonal(matrix, sigmas)
    blocks = {
        "SOLUTION/STATISTICS": " VARIANCE FACTOR                     4.000000000000000\n",
        "SOLUTION/ESTIMATE": "*INDEX TYPE__ CODE PT SOLN\n" + estimates(0),
        "SOLUTION/APRIORI": estimates(0.004),
    }
    if form:
        blocks[f"SOLUTION/MATRIX_ESTIMATE {form}"] = triangle(matrix)
        blocks[f"SOLUTION/MATRIX_APRIORI {form}"] = triangle(9 * matrix)
    body = "".join(f"+{title}\n{lines}-{title}\n" for title, lines in blocks.items())
    return f"%=SNX 2.02 XYZ 24:061:00000 XYZ 24:060:00000 24:060:86370 P {len(unknowns):05} 2 S\n{body}%ENDSNX\n"


def _sdr(kind, *fields):
    return kind + f"{fields[0]:>16}" + "".join(f"{field:<16}" for field in fields[1:]) + "\n"


_STATIONS = [[4027893.5, 307045.75, 4919475.25], [4027993.5, 307145.75, 4919375.25]]
SAMPLES = {
    "gama": gama_xml(
        named(["Süd", "B"], [[10.5, 20.25], [30.5, 40.75]]), random_covariance(4), {"F": {"x": 1.0, "y": 2.0}}
    ),
    "sinex": sinex(["AAAA", "BBBB"], _STATIONS, random_covariance(7)),
    "text": """covariance mm2 with coordinates
Süd x 10.500 4.0
Süd y 20.250 1.0 9.0
B x 30.500 0.5 0.0 1.0
B y 40.750 0.0 -0.5 0.25 16.0
""",
    "gsi": """110001+0000ST01 84..10+00100000 85..10+00200000 86..10-00000500 88..10+00001500
410002+0000WALL 42....+00000003
110003+00000012 21.322+03496940 81..00+00110500 82..00-00220250 83..00+00003125 71....+0000BOLT
*110004+00000000PILLAR 7 81..16+0000045000001234 82..16+0000056000005678 83..16+00000000000-----
110005+00000013 21.322+03496940 22.322+09364360 31..00+00030485
110006+00000000 81..08+12345678 82..08+00000001 83..08-00000002 18....+24300000 19....+02291405
""",
    "idx": """HEADER
\tVERSION 1.31
\tUNITS
\t\tLINEAR METRE
\t\tTIME MDY
\tEND UNITS
END HEADER
DATABASE
\tPOINTS(PointNo, PointID, North, East, Elevation, Code, Date, CLASS)
\t\t1,\t"Süd, 1",\t200.250000,\t100.500000,\t3.125000,\t"BOLT",\t03-04-2024/08:45:47.5\t,\tFIX;
\t\t2,\t"7", , , ,"",\t03-04-2024/08:46:00.0\t,\tMEAS;
\t\t3,\t"8",\t-20.000000,\t10.000000, ,\t"",\t03-04-2024/08:47:00.0\t,\tMEAS;
\t\tTHEMINFO(PointNo, PointID, Attribute, Value)
\t\t\t1,\t"Süd, 1",\t"1.0",\t"2.0";
\t\tEND THEMINFO
\tEND POINTS
END DATABASE
""",
    "sdr": "00NMSDR33 V04-04.02     04-Mar-24 08:00 111111\n10NMJOB\n"
    + _sdr("02TP", "0001", "200.25000000", "100.50000000", "3.12500000", "1.50000000", "PILLAR")
    + "13TS04-Mar-24 08:45\n"
    + _sdr("08KI", "Süd", "5600000.12345678", "-450000.1234567", "", "BOLT")
    + _sdr("09F1", "0001", "9", "10.0", "90.0", "45.0"),
    "rw5": """JB,NMJOB,DT03-04-2024,TM08:00:00
MO,AD0,UN1,SF1.00000000,EC0,EO0.0,AU0
SP,PNSüd,N 200.2500,E 100.5000,EL3.125,--BOLT, 5/8",N 1
--SP,PN99,N 1.0,E 2.0,EL3.0
OC,OP2,N -20.00000,E 10.00000,EL 0.000,--
SS,OP2,FP9,AR10.0000,ZE90.0000,SD45.000,--WALL
GPS,PN3,LA50.303000,LN8.150000,EL150.000,--NAIL
--GS,PN3,N 5600000.1234,E 450000.5678,EL102.5000,--NAIL
G0,03/04/2024 08:45:47,Base ID read at rover: 1
--HSDV:0.010, VSDV:0.020, STATUS:FIXED, SATS:20, NSDV:0.008, ESDV:0.006
--DT03-04-2024
--TM08:45:47
""",
    "landxml": """<?xml version="1.0" encoding="UTF-8"?>
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.1">
<CoordinateSystem epsgCode="25832"/>
<CgPoints><CgPoints name="inner">
<CgPoint name="Süd" code="BOLT" desc="a &amp; b" timeStamp="2024-03-04T08:45:47">200.25 100.5 3.125</CgPoint>
</CgPoints>
<CgPoint name="2">-20 10</CgPoint>
<CgPoint pntRef="2"/>
</CgPoints>
<Units><Metric linearUnit="meter"/></Units>
</LandXML>
""",
    "rtklib": """% program   : RTKPOST ver.2.4.3
% ref pos   : 50.000000000    8.000000000   100.0000
% (lat/lon/height=WGS84/ellipsoidal,Q=1:fix,2:float,3:sbas,4:dgps,5:single,6:ppp,ns=# of satellites)
%  GPST                  latitude(deg) longitude(deg)  height(m)   Q  ns   sdn(m)   sde(m)   sdu(m)  sdne(m)
2024/03/04 08:45:47.500   50.500000000    8.250000000   150.1250   1  12   0.0080   0.0060   0.0200  -0.0010
2024/03/04 08:45:48.000   50.500000100    8.250000200   150.1350   1  12   0.0081   0.0061   0.0210   0.0010
""",
    "tenv3": """site YYMMMDD yyyy.yyyy __MJD week d reflon _e0(m) __east(m) ____n0(m) _north(m) u0(m) ____up(m)
ABCD 99DEC31 1999.9973 51543 1042 5 -70.1 -571 -0.25 -2460598 -0.125 518 1.5 0.1 0.001 0.002 0.003 0.1 0.2 0.3
ABCD 00JAN01 2000.0014 51544 1042 6 -70.1 -571 0.01 -2460598 -0.126 518 1.5 0.1 0.001 0.002 0.004 0.1 0.2 0.3
""",
    "emlid": """Name,Code,Easting,Northing,Elevation,Description,Longitude,Latitude,Ellipsoidal height,Easting RMS,\
Northing RMS,Elevation RMS,Lateral RMS,Antenna height units,Solution status,Averaging start,CS name
Süd 1,BOLT,450000.5,5600000.25,102.5,"a, b",8.25,50.5,150.125,0.006,0.008,0.02,0.01,m,FIX,\
2024-03-04 08:45:47.5 UTC+01:00,ETRS89 / UTM zone 32N
2,,450010.5,5600020.25,103.5,,8.26,50.6,151.125,0.007,0.009,0.03,0.011,m,FIX,\
2024-03-04 08:50:00.0 UTC+01:00,ETRS89 / UTM zone 32N
""",
    "georeferencer": """#CRS: EPSG:25832
mapX,mapY,sourceX,sourceY,enable,dX,dY,residual
450000.5,5600000.25,10.5,-20.5,1,0,0,0
450100.5,5600200.25,110.5,-2.5,1,0,0,0
""",
}

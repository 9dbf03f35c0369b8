<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <extra-note>Machine-made translation, not reviewed by native speakers. To correct it, see docs/translations.md.</extra-note>
  <context>
    <name>Helmert</name>
    <message>
      <source>Apply saved transformation</source>
      <translation>Gespeicherte Transformation anwenden</translation>
    </message>
    <message>
      <source>helmert,apply,transform,parameters,inverse,local grid</source>
      <translation>helmert,anwenden,transformieren,parameter,invers,rücktransformation,lokales system</translation>
    </message>
    <message>
      <source>Transforms any vector layer with the parameter file of an earlier fit, or with its exact inverse. Attributes, parts, curves and M values are kept, and so is Z under a 2D model.</source>
      <translation>Transformiert einen beliebigen Vektorlayer mit der Parameterdatei einer früheren Einpassung oder mit deren exakter Umkehrung. Attribute, Teile, Kurven und M-Werte bleiben erhalten, bei einem 2D-Modell auch Z.</translation>
    </message>
    <message>
      <source>Add the sigmas that the parameters cause</source>
      <translation>Aus den Parametern folgende Sigmas hinzufügen</translation>
    </message>
    <message>
      <source>For single points: hm_sx, hm_sy and hm_sz, without the points' own errors.</source>
      <translation>Für Einzelpunkte: hm_sx, hm_sy und hm_sz, ohne die eigenen Fehler der Punkte.</translation>
    </message>
    <message>
      <source>Apply saved transformation to a DXF drawing</source>
      <translation>Gespeicherte Transformation auf eine DXF-Zeichnung anwenden</translation>
    </message>
    <message>
      <source>helmert,apply,transform,dxf,cad,drawing,local grid</source>
      <translation>helmert,anwenden,transformieren,dxf,cad,zeichnung,lokales system</translation>
    </message>
    <message>
      <source>Moves a DXF drawing with the parameter file of an earlier fit. Layers, blocks, texts, dimensions, hatches, arcs and colours are kept. The log names every entity that cannot be transformed. This algorithm needs the Python package ezdxf.</source>
      <translation>Transformiert eine DXF-Zeichnung mit der Parameterdatei einer früheren Einpassung. Layer, Blöcke, Texte, Bemaßungen, Schraffuren, Bögen und Farben bleiben erhalten. Das Protokoll nennt jedes Element, das sich nicht transformieren lässt. Dieser Algorithmus benötigt das Python-Paket ezdxf.</translation>
    </message>
    <message>
      <source>Drawing</source>
      <translation>Zeichnung</translation>
    </message>
    <message>
      <source>Transformed drawing</source>
      <translation>Transformierte Zeichnung</translation>
    </message>
    <message>
      <source>Apply saved transformation to a raster</source>
      <translation>Gespeicherte Transformation auf ein Raster anwenden</translation>
    </message>
    <message>
      <source>helmert,apply,transform,raster,orthophoto,georeference,local grid</source>
      <translation>helmert,anwenden,transformieren,raster,orthophoto,georeferenzieren,lokales system</translation>
    </message>
    <message>
      <source>Moves a raster in plan with the parameter file of an earlier fit. An affine transformation changes only the georeferencing. With Hausbrandt's correction, or after a geocentric fit, the raster is resampled. Heights in the cells are not transformed.</source>
      <translation>Transformiert ein Raster in der Lage mit der Parameterdatei einer früheren Einpassung. Eine affine Transformation ändert nur die Georeferenzierung. Mit der Hausbrandt-Korrektur oder nach einer geozentrischen Einpassung wird das Raster neu abgetastet. Höhen in den Zellen werden nicht transformiert.</translation>
    </message>
    <message>
      <source>Input layer</source>
      <translation>Eingabelayer</translation>
    </message>
    <message>
      <source>Nearest neighbour</source>
      <translation>Nächster Nachbar</translation>
    </message>
    <message>
      <source>Bilinear</source>
      <translation>Bilinear</translation>
    </message>
    <message>
      <source>Cubic</source>
      <translation>Kubisch</translation>
    </message>
    <message>
      <source>Resampling</source>
      <translation>Abtastmethode</translation>
    </message>
    <message>
      <source>Used only where the raster must be resampled. A raster with a colour table takes the nearest cell.</source>
      <translation>Gilt nur, wenn das Raster neu abgetastet werden muss. Bei einem Raster mit Farbtabelle wird die nächste Zelle genommen.</translation>
    </message>
    <message>
      <source>Transformed layer</source>
      <translation>Transformierter Layer</translation>
    </message>
    <message>
      <source>Datum shift with seven parameters</source>
      <translation>Datumsübergang mit sieben Parametern</translation>
    </message>
    <message>
      <source>helmert,datum,shift,seven parameters,bursa-wolf,geocentric,position vector,coordinate frame</source>
      <translation>helmert,datum,datumsübergang,sieben parameter,bursa-wolf,geozentrisch,position vector,coordinate frame</translation>
    </message>
    <message>
      <source>Applies a published 3D Helmert transformation. A layer in degrees or in a projection is converted to geocentric coordinates on its own ellipsoid, shifted, and converted to the CRS of the result, with no other datum shift. A geocentric layer, or one with no CRS, is taken as X, Y and Z.
Take the convention from the source of the parameters: the wrong one turns the points the other way.</source>
      <translation>Wendet eine veröffentlichte 3D-Helmert-Transformation an. Ein Layer in Grad oder in einer Projektion wird auf seinem eigenen Ellipsoid in geozentrische Koordinaten umgerechnet, transformiert und ohne weiteren Datumsübergang in das KBS des Ergebnisses umgerechnet. Ein geozentrischer Layer oder einer ohne KBS wird als X, Y und Z gelesen.
Entnehmen Sie die Konvention der Quelle der Parameter: Die falsche dreht die Punkte in die Gegenrichtung.</translation>
    </message>
    <message>
      <source>Translation {name}</source>
      <translation>Translation {name}</translation>
    </message>
    <message>
      <source>Rotation {name} (arc-seconds)</source>
      <translation>Drehung {name} (Bogensekunden)</translation>
    </message>
    <message>
      <source>Scale difference (ppm)</source>
      <translation>Maßstabsabweichung (ppm)</translation>
    </message>
    <message>
      <source>Position vector</source>
      <translation>Ortsvektor (Position Vector)</translation>
    </message>
    <message>
      <source>Coordinate frame</source>
      <translation>Koordinatenrahmen (Coordinate Frame)</translation>
    </message>
    <message>
      <source>Convention of the rotations</source>
      <translation>Konvention der Drehungen</translation>
    </message>
    <message>
      <source>Use the small-angle formula</source>
      <translation>Formel für kleine Winkel verwenden</translation>
    </message>
    <message>
      <source>The linearised matrix of the EPSG methods, in place of the exact rotation.</source>
      <translation>Die linearisierte Matrix der EPSG-Methoden anstelle der exakten Drehung.</translation>
    </message>
    <message>
      <source>A CRS on the new datum. By default the result is given in the input's CRS.</source>
      <translation>Ein KBS im neuen Datum. Ohne Angabe wird das Ergebnis im KBS der Eingabe ausgegeben.</translation>
    </message>
    <message>
      <source>Deformation analysis of two epochs</source>
      <translation>Deformationsanalyse zweier Epochen</translation>
    </message>
    <message>
      <source>Later epoch</source>
      <translation>Folgeepoche</translation>
    </message>
    <message>
      <source>Reference epoch</source>
      <translation>Nullepoche</translation>
    </message>
    <message>
      <source>deformation,displacement,movement,monitoring,stable,epoch,dam,landslide,helmert,survey</source>
      <translation>deformation,verschiebung,bewegung,überwachung,monitoring,stabil,epoche,talsperre,rutschung,helmert,vermessung</translation>
    </message>
    <message>
      <source>Finds the points that moved between two surveys. The layers are joined on a point ID, and the later epoch is fitted to the reference epoch on the points that prove stable.
Give the standard deviation of a coordinate in each epoch, as a constant or, under Advanced, as fields.
Displacements are transformed later epoch minus reference epoch. Their attributes are true values; the arrows are exaggerated by the layer variable helmert_exaggeration. Read the warnings in the log or the report before you rely on the verdicts.</source>
      <translation>Findet die Punkte, die sich zwischen zwei Messungen bewegt haben. Die Layer werden über die Punktnummer verknüpft, und die Folgeepoche wird über die als stabil erkannten Punkte auf die Nullepoche eingepasst.
Geben Sie für jede Epoche die Standardabweichung einer Koordinate an, als Konstante oder unter „Fortgeschrittene Parameter“ als Felder.
Verschiebungen sind transformierte Folgeepoche minus Nullepoche. Ihre Attribute sind wahre Werte; die Pfeile werden mit der Layervariablen helmert_exaggeration vergrößert. Lesen Sie die Warnungen im Protokoll oder im Bericht, bevor Sie sich auf die Befunde verlassen.</translation>
    </message>
    <message>
      <source>Fit transformation to common points</source>
      <translation>Transformation aus Passpunkten bestimmen</translation>
    </message>
    <message>
      <source>Source points</source>
      <translation>Punkte im Startsystem</translation>
    </message>
    <message>
      <source>Target points</source>
      <translation>Punkte im Zielsystem</translation>
    </message>
    <message>
      <source>helmert,transformation,similarity,affine,rigid,datum,control points,least squares,local grid</source>
      <translation>helmert,transformation,ähnlichkeit,affin,starr,datum,passpunkte,identische punkte,einpassung,ausgleichung,kleinste quadrate,lokales system</translation>
    </message>
    <message>
      <source>Fits a transformation from the source points to the target points with the same IDs, by least squares, and transforms every source point. Neither layer is reprojected.
All common points carry the fit, and each is tested. To leave out those that do not agree, choose a search under Advanced.
Save the parameter file to transform other layers with “Apply saved transformation”.</source>
      <translation>Bestimmt nach der Methode der kleinsten Quadrate eine Transformation von den Punkten im Startsystem auf die gleich benannten Punkte im Zielsystem und transformiert jeden Punkt des Startsystems. Keiner der Layer wird reprojiziert.
Alle identischen Punkte dienen als Passpunkte, und jeder wird getestet. Um unstimmige Punkte auszuschließen, wählen Sie unter „Fortgeschrittene Parameter“ eine Suche.
Speichern Sie die Parameterdatei, um weitere Layer mit „Gespeicherte Transformation anwenden“ zu transformieren.</translation>
    </message>
    <message>
      <source>Import coordinate list</source>
      <translation>Koordinatenliste importieren</translation>
    </message>
    <message>
      <source>import,coordinates,list,points,survey,text,csv,xlsx,excel,pnezd,levelling,gsi,sdr,rw5,landxml,gnss</source>
      <translation>import,koordinaten,liste,punkte,vermessung,text,csv,xlsx,excel,pnezd,nivellement,gsi,sdr,rw5,landxml,gnss</translation>
    </message>
    <message>
      <source>Turns a list of points or of heights into a layer. The list may be CSV, text with tabs or spaces, or a workbook, with or without a header, and it may have a column for each epoch. The files of total stations, GNSS software and adjustment programs are recognised by their content. IDs stay text, and heights, standard deviations and other columns are kept.
The log says how the file was read. Check the order of the axes there: unless the header names east and north, X or the first coordinate is taken as east. For a list with north first, set the columns to id,y,x,z.</source>
      <translation>Macht aus einer Liste von Punkten oder Höhen einen Layer. Die Liste kann CSV, Text mit Tabulatoren oder Leerzeichen oder eine Arbeitsmappe sein, mit oder ohne Kopfzeile, und sie kann für jede Epoche eine Spalte haben. Dateien von Tachymetern, GNSS-Software und Ausgleichungsprogrammen werden am Inhalt erkannt. Punktnummern bleiben Text; Höhen, Standardabweichungen und andere Spalten bleiben erhalten.
Das Protokoll gibt an, wie die Datei gelesen wurde. Prüfen Sie dort die Achsenreihenfolge: Wenn die Kopfzeile nicht Ost und Nord nennt, gilt X oder die erste Koordinate als Ost. Setzen Sie für eine Liste mit Nord zuerst die Spalten auf id,y,x,z.</translation>
    </message>
    <message>
      <source>Coordinate list</source>
      <translation>Koordinatenliste</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Alle Dateien</translation>
    </message>
    <message>
      <source>Columns in order, such as id,y,x,z</source>
      <translation>Spaltenfolge, etwa id,y,x,z</translation>
    </message>
    <message>
      <source>One of id, x (east), y (north), z, sx, sy and sz for each column, or - for any other. Leave it empty to have the columns recognised.</source>
      <translation>Für jede Spalte eines von id, x (Ost), y (Nord), z, sx, sy und sz, oder - für jede andere. Leer lassen, damit die Spalten erkannt werden.</translation>
    </message>
    <message>
      <source>CRS of the coordinates</source>
      <translation>KBS der Koordinaten</translation>
    </message>
    <message>
      <source>It is assigned, and no point is reprojected. Leave it empty for a local grid.</source>
      <translation>Es wird nur zugewiesen; kein Punkt wird reprojiziert. Lassen Sie es für ein lokales System leer.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatisch</translation>
    </message>
    <message>
      <source>Decimal degrees</source>
      <translation>Dezimalgrad</translation>
    </message>
    <message>
      <source>Latitude and longitude written as</source>
      <translation>Schreibweise von Breite und Länge</translation>
    </message>
    <message>
      <source>In DD.MMSS, 45.1536 means 45°15′36″. Angles with symbols, spaces or colons are always recognised.</source>
      <translation>In DD.MMSS bedeutet 45.1536 den Winkel 45°15′36″. Winkel mit Symbolen, Leerzeichen oder Doppelpunkten werden immer erkannt.</translation>
    </message>
    <message>
      <source>Encoding, such as windows-1250</source>
      <translation>Kodierung, etwa windows-1250</translation>
    </message>
    <message>
      <source>Sheet of the workbook</source>
      <translation>Blatt der Arbeitsmappe</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Punkte</translation>
    </message>
    <message>
      <source>Number of points</source>
      <translation>Anzahl der Punkte</translation>
    </message>
    <message>
      <source>Deformation analysis of many epochs</source>
      <translation>Deformationsanalyse mehrerer Epochen</translation>
    </message>
    <message>
      <source>deformation,monitoring,velocity,time series,epochs,trend,settlement,dam,landslide,helmert</source>
      <translation>deformation,überwachung,monitoring,geschwindigkeit,zeitreihe,epochen,trend,setzung,talsperre,rutschung,helmert</translation>
    </message>
    <message>
      <source>Finds how fast each point moves, and since when. One layer holds all epochs, each in any frame of its own. All are fitted to the reference epoch on one set of points that is stable throughout.
The displacements have a row for each point and epoch, and work with the temporal controller. The velocities are per year, and come with the total movement, the jumps and the annual amplitude.
In a long series, outliers are marked, and the seasons and the noise are estimated from the data.</source>
      <translation>Ermittelt, wie schnell sich jeder Punkt bewegt und seit wann. Ein Layer enthält alle Epochen, jede in einem beliebigen eigenen System. Alle werden über eine einzige, durchgehend stabile Punktgruppe auf die Nullepoche eingepasst.
Die Verschiebungen haben eine Zeile je Punkt und Epoche und lassen sich mit der Zeitsteuerung anzeigen. Die Geschwindigkeiten gelten pro Jahr; dazu kommen die Gesamtbewegung, die Sprünge und die Jahresamplitude.
In einer langen Zeitreihe werden Ausreißer markiert und die saisonalen Anteile und das Rauschen aus den Daten geschätzt.</translation>
    </message>
    <message>
      <source>Points of all epochs</source>
      <translation>Punkte aller Epochen</translation>
    </message>
    <message>
      <source>Point ID</source>
      <translation>Punkt-Nr.</translation>
    </message>
    <message>
      <source>Epoch</source>
      <translation>Epoche</translation>
    </message>
    <message>
      <source>A date, a date-time, a decimal year, or text such as 2024-03-31. Shots that each have their own time are grouped into rounds.</source>
      <translation>Ein Kalenderdatum, auch mit Uhrzeit, ein Dezimaljahr oder Text wie 2024-03-31. Einzelmessungen mit jeweils eigener Zeit werden zu Messrunden zusammengefasst.</translation>
    </message>
    <message>
      <source>Sigma of a coordinate</source>
      <translation>Sigma einer Koordinate</translation>
    </message>
    <message>
      <source>By default the earliest.</source>
      <translation>Vorgabe ist die früheste.</translation>
    </message>
    <message>
      <source>Sigma field for {axis}</source>
      <translation>Sigma-Feld für {axis}</translation>
    </message>
    <message>
      <source>Height field</source>
      <translation>Höhenfeld</translation>
    </message>
    <message>
      <source>Fields to copy to the displacements</source>
      <translation>In die Verschiebungen zu übernehmende Felder</translation>
    </message>
    <message>
      <source>Displacements</source>
      <translation>Verschiebungen</translation>
    </message>
    <message>
      <source>Velocities</source>
      <translation>Geschwindigkeiten</translation>
    </message>
    <message>
      <source>Number of epochs</source>
      <translation>Anzahl der Epochen</translation>
    </message>
    <message>
      <source>Number of unstable points</source>
      <translation>Anzahl der instabilen Punkte</translation>
    </message>
    <message>
      <source>White, as the sigmas state</source>
      <translation>Weiß, gemäß den Sigmas</translation>
    </message>
    <message>
      <source>White and flicker, estimated</source>
      <translation>Weiß und Flicker, geschätzt</translation>
    </message>
    <message>
      <source>Noise</source>
      <translation>Rauschen</translation>
    </message>
    <message>
      <source>Flicker noise wanders slowly, and looks like movement if it is ignored. It is estimated where there are enough epochs.</source>
      <translation>Flickerrauschen schwankt langsam und sieht wie Bewegung aus, wenn es unberücksichtigt bleibt. Es wird geschätzt, wo genug Epochen vorliegen.</translation>
    </message>
    <message>
      <source>Seasons</source>
      <translation>Saisonale Anteile</translation>
    </message>
    <message>
      <source>Off</source>
      <translation>Aus</translation>
    </message>
    <message>
      <source>On</source>
      <translation>Ein</translation>
    </message>
    <message>
      <source>An annual and a semi-annual wave. They are fitted where the epochs cover a year well enough.</source>
      <translation>Eine jährliche und eine halbjährliche Schwingung. Sie werden geschätzt, wo die Epochen ein Jahr gut genug abdecken.</translation>
    </message>
    <message>
      <source>Dates of known jumps</source>
      <translation>Zeitpunkte bekannter Sprünge</translation>
    </message>
    <message>
      <source>Such as an earthquake or a new antenna. Put semicolons between the dates. Other jumps are found.</source>
      <translation>Etwa ein Erdbeben oder eine neue Antenne. Trennen Sie die Zeitpunkte mit Semikolons. Weitere Sprünge werden automatisch gefunden.</translation>
    </message>
    <message>
      <source>Pause between rounds, in minutes</source>
      <translation>Pause zwischen Messrunden, in Minuten</translation>
    </message>
    <message>
      <source>A longer pause between two shots starts a new epoch. By default it is found from the times. With 0, each time is an epoch.</source>
      <translation>Eine längere Pause zwischen zwei Einzelmessungen beginnt eine neue Epoche. Ohne Angabe wird sie aus den Zeiten ermittelt. Bei 0 ist jeder Zeitpunkt eine Epoche.</translation>
    </message>
    <message>
      <source>The outputs were written, but not styled: QGIS was busy.</source>
      <translation>Die Ausgaben wurden geschrieben, erhielten aber keinen Stil: QGIS war beschäftigt.</translation>
    </message>
    <message>
      <source>The field that names each point, as text or as a number.</source>
      <translation>Das Feld, das jeden Punkt benennt, als Text oder als Zahl.</translation>
    </message>
    <message>
      <source>The standard deviation of one coordinate, used where no field gives one. With no sigma at all, the accuracy is estimated from the data.</source>
      <translation>Die Standardabweichung einer Koordinate. Sie gilt, wo kein Feld eine angibt. Ganz ohne Sigma wird die Genauigkeit aus den Daten geschätzt.</translation>
    </message>
    <message>
      <source>Unit of the sigmas</source>
      <translation>Einheit der Sigmas</translation>
    </message>
    <message>
      <source>For constants and fields alike, and for the limits. With degrees, layer units are metres.</source>
      <translation>Gilt für Konstanten und Felder ebenso wie für die Warn- und Alarmwerte. Bei Layern in Grad sind die Layereinheiten Meter.</translation>
    </message>
    <message>
      <source>Sigma of a height</source>
      <translation>Sigma einer Höhe</translation>
    </message>
    <message>
      <source>The constant for heights, where it differs from the one for the plan.</source>
      <translation>Die Konstante für Höhen, falls sie von der für die Lage abweicht.</translation>
    </message>
    <message>
      <source>A field of standard deviations. Y falls back to X. In a geocentric fit they are east, north and up.</source>
      <translation>Ein Feld mit Standardabweichungen. Fehlt Y, gilt X. Bei einer geozentrischen Einpassung stehen sie für Ost, Nord und Höhe.</translation>
    </message>
    <message>
      <source>A field to take in place of Z. A table with no geometry uses its field z, unless you name another.</source>
      <translation>Ein Feld, das anstelle von Z verwendet wird. Bei einer Tabelle ohne Geometrie gilt ihr Feld z, wenn Sie kein anderes angeben.</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modell</translation>
    </message>
    <message>
      <source>Choose a rigid model when the scale is known to be the same: a free scale can absorb real movement.</source>
      <translation>Wählen Sie ein starres Modell, wenn der Maßstab sicher gleich ist: Ein freier Maßstab kann echte Bewegungen auffangen.</translation>
    </message>
    <message>
      <source>Datum points</source>
      <translation>Datumspunkte</translation>
    </message>
    <message>
      <source>An expression for the points that may carry the fit. The others are object points: tested, never fitted. Empty means all.</source>
      <translation>Ein Ausdruck für die Punkte, die als Passpunkte dienen dürfen. Die übrigen sind Objektpunkte: Sie werden getestet, gehen aber nie in die Einpassung ein. Leer bedeutet alle.</translation>
    </message>
    <message>
      <source>Search for moved points</source>
      <translation>Suche nach verschobenen Punkten</translation>
    </message>
    <message>
      <source>Consensus also finds points that moved together. Use the two-sigma rule only where it is prescribed: it raises many false alarms.</source>
      <translation>Die Konsenssuche findet auch Punkte, die sich gemeinsam bewegt haben. Verwenden Sie die Zwei-Sigma-Regel nur, wo sie vorgeschrieben ist: Sie löst viele Fehlalarme aus.</translation>
    </message>
    <message>
      <source>Significance level per point</source>
      <translation>Signifikanzniveau je Punkt</translation>
    </message>
    <message>
      <source>The chance that a point which did not move is called unstable.</source>
      <translation>Die Wahrscheinlichkeit, dass ein unbewegter Punkt als instabil gilt.</translation>
    </message>
    <message>
      <source>As stated</source>
      <translation>Wie angegeben</translation>
    </message>
    <message>
      <source>Estimated, with the sigmas as relative weights</source>
      <translation>Geschätzt, mit den Sigmas als relativen Gewichten</translation>
    </message>
    <message>
      <source>Size of the sigmas</source>
      <translation>Größe der Sigmas</translation>
    </message>
    <message>
      <source>Choose “Estimated” if the sigmas are right in their ratios but too small or too large, as GNSS sigmas are.</source>
      <translation>Wählen Sie „Geschätzt“, wenn die Sigmas im Verhältnis zueinander stimmen, aber zu klein oder zu groß sind, wie bei GNSS.</translation>
    </message>
    <message>
      <source>Fit in geocentric coordinates</source>
      <translation>In geozentrischen Koordinaten einpassen</translation>
    </message>
    <message>
      <source>For 3D models. Each layer is converted on its own ellipsoid, with no datum shift. Layers in degrees always are.</source>
      <translation>Für 3D-Modelle. Jeder Layer wird auf seinem eigenen Ellipsoid umgerechnet, ohne Datumsübergang. Bei Layern in Grad geschieht das immer.</translation>
    </message>
    <message>
      <source>A length in the unit of the sigmas. It holds for the whole displacement, or for the plan alone where heights have a limit of their own.</source>
      <translation>Eine Länge in der Einheit der Sigmas. Sie gilt für die ganze Verschiebung oder, wenn die Höhen einen eigenen Schwellenwert haben, nur für die Lage.</translation>
    </message>
    <message>
      <source>A length in the unit of the sigmas.</source>
      <translation>Eine Länge in der Einheit der Sigmas.</translation>
    </message>
    <message>
      <source>{limit}: field</source>
      <translation>{limit}: Feld</translation>
    </message>
    <message>
      <source>A limit for each point. Where it is NULL, the constant holds.</source>
      <translation>Ein Schwellenwert je Punkt. Wo er NULL ist, gilt die Konstante.</translation>
    </message>
    <message>
      <source>Axis of the structure</source>
      <translation>Bauwerksachse</translation>
    </message>
    <message>
      <source>One line, such as a crest, a tunnel or a track. Each point gets its chainage, and its movement along and across the line.</source>
      <translation>Eine einzelne Linie, etwa eine Dammkrone, ein Tunnel oder ein Gleis. Jeder Punkt erhält seine Stationierung und seine Bewegung längs und quer zur Linie.</translation>
    </message>
    <message>
      <source>Chainage at the start of the axis</source>
      <translation>Stationierung am Achsanfang</translation>
    </message>
    <message>
      <source>Number of points over the warning limit</source>
      <translation>Anzahl der Punkte über dem Warnwert</translation>
    </message>
    <message>
      <source>Number of points in alarm</source>
      <translation>Anzahl der Punkte mit Alarm</translation>
    </message>
    <message>
      <source>Parameter file</source>
      <translation>Parameterdatei</translation>
    </message>
    <message>
      <source>Apply the inverse</source>
      <translation>Umkehrung anwenden</translation>
    </message>
    <message>
      <source>CRS of the result</source>
      <translation>KBS des Ergebnisses</translation>
    </message>
    <message>
      <source>By default the one in the file. It is only assigned, except after a geocentric fit, whose result is converted to it.</source>
      <translation>Vorgabe ist das KBS aus der Datei. Es wird nur zugewiesen; allein nach einer geozentrischen Einpassung wird das Ergebnis dorthin umgerechnet.</translation>
    </message>
    <message>
      <source>PROJ string</source>
      <translation>PROJ-Zeichenkette</translation>
    </message>
    <message>
      <source>4 × 4 matrix</source>
      <translation>4 × 4-Matrix</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Projekt</translation>
    </message>
    <message>
      <source>Client</source>
      <translation>Auftraggeber</translation>
    </message>
    <message>
      <source>Author</source>
      <translation>Bearbeiter</translation>
    </message>
    <message>
      <source>For the head of the report.</source>
      <translation>Für den Kopf des Berichts.</translation>
    </message>
    <message>
      <source>Unit of angles</source>
      <translation>Winkeleinheit</translation>
    </message>
    <message>
      <source>Degrees</source>
      <translation>Grad</translation>
    </message>
    <message>
      <source>For the report and the log. The fields of the layers are always in degrees.</source>
      <translation>Für den Bericht und das Protokoll. Die Felder der Layer sind immer in Grad.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <source>A name that ends in .pdf gives a PDF. Any other gives a web page.</source>
      <translation>Ein Name mit der Endung .pdf ergibt ein PDF, jeder andere eine Webseite.</translation>
    </message>
    <message>
      <source>QGIS knows no CRS “{value}”. Give one such as EPSG:25832, or none.</source>
      <translation>QGIS kennt kein KBS „{value}“. Geben Sie eines wie EPSG:25832 an oder keines.</translation>
    </message>
    <message>
      <source>Cancelled. No result was kept.</source>
      <translation>Abgebrochen. Es wurde kein Ergebnis behalten.</translation>
    </message>
    <message>
      <source>{layer}: point ID</source>
      <translation>{layer}: Punktnummer</translation>
    </message>
    <message>
      <source>{layer}: sigma</source>
      <translation>{layer}: Sigma</translation>
    </message>
    <message>
      <source>Covariance matrix</source>
      <translation>Kovarianzmatrix</translation>
    </message>
    <message>
      <source>A file from an adjustment, in place of the sigmas: GNU Gama, JAG3D, SINEX or a text matrix.</source>
      <translation>Eine Datei aus einer Ausgleichung, anstelle der Sigmas: GNU Gama, JAG3D, SINEX oder eine Matrix als Text.</translation>
    </message>
    <message>
      <source>Date, for the report</source>
      <translation>Berichtsdatum</translation>
    </message>
    <message>
      <source>{layer}: weight field</source>
      <translation>{layer}: Gewichtsfeld</translation>
    </message>
    <message>
      <source>A plain weight. A weight of 0 keeps the point out of the fit.</source>
      <translation>Ein einfaches Gewicht. Das Gewicht 0 schließt den Punkt von der Einpassung aus.</translation>
    </message>
    <message>
      <source>Known scale factor</source>
      <translation>Bekannter Maßstabsfaktor</translation>
    </message>
    <message>
      <source>For Helmert 2D and Helmert 3D: hold the scale at this factor.</source>
      <translation>Für Helmert 2D und Helmert 3D: Der Maßstab wird auf diesem Faktor festgehalten.</translation>
    </message>
    <message>
      <source>Control field</source>
      <translation>Passpunktart-Feld</translation>
    </message>
    <message>
      <source>For the site calibration: xy uses a point for the plan alone, and z for the height alone.</source>
      <translation>Für die örtliche Anpassung: Mit xy dient ein Punkt nur für die Lage, mit z nur für die Höhe.</translation>
    </message>
    <message>
      <source>Leave them</source>
      <translation>Belassen</translation>
    </message>
    <message>
      <source>Distribute them (Hausbrandt)</source>
      <translation>Verteilen (Hausbrandt)</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Restklaffungen</translation>
    </message>
    <message>
      <source>Hausbrandt's correction puts the points of the fit exactly on their targets. The other points follow.</source>
      <translation>Die Hausbrandt-Korrektur bringt die Passpunkte genau auf ihre Zielkoordinaten. Die übrigen Punkte werden nachgezogen.</translation>
    </message>
    <message>
      <source>Transformed points</source>
      <translation>Transformierte Punkte</translation>
    </message>
    <message>
      <source>No point of the fit has a height in both systems. Add one that has, or choose Helmert 2D.</source>
      <translation>Kein Passpunkt hat in beiden Systemen eine Höhe. Ergänzen Sie einen solchen, oder wählen Sie Helmert 2D.</translation>
    </message>
    <message>
      <source>These points have a sigma of 0 or none in both systems: {ids}. Give a positive sigma in at least one.</source>
      <translation>Diese Punkte haben in beiden Systemen das Sigma 0 oder keines: {ids}. Geben Sie in mindestens einem ein positives Sigma an.</translation>
    </message>
    <message>
      <source>The points have the shapes {source} and {target}. Give two arrays of one shape (n, dimension).</source>
      <translation>Die Punkte haben die Formen {source} und {target}. Übergeben Sie zwei Arrays derselben Form (n, dimension).</translation>
    </message>
    <message>
      <source>These points have a negative or non-finite sigma: {ids}. Give positive standard deviations.</source>
      <translation>Diese Punkte haben ein negatives oder nicht endliches Sigma: {ids}. Geben Sie positive Standardabweichungen an.</translation>
    </message>
    <message>
      <source>“{name}” has the shape {shape}. Give one of: {shapes}.</source>
      <translation>„{name}“ hat die Form {shape}. Möglich sind: {shapes}.</translation>
    </message>
    <message>
      <source>These points have a missing, negative or non-finite weight: {ids}. Give a positive number, or 0 to keep a point out of the fit.</source>
      <translation>Das Gewicht dieser Punkte fehlt, ist negativ oder nicht endlich: {ids}. Geben Sie eine positive Zahl an, oder 0, um einen Punkt von der Einpassung auszuschließen.</translation>
    </message>
    <message>
      <source>These points have missing or impossibly large coordinates: {ids}. Correct or remove them.</source>
      <translation>Die Koordinaten dieser Punkte fehlen oder sind unmöglich groß: {ids}. Berichtigen oder entfernen Sie sie.</translation>
    </message>
    <message>
      <source>A full covariance matrix may have at most {limit} coordinates, but this one has {count}. Analyse a part of the network, or give each point's sigmas instead.</source>
      <translation>Eine volle Kovarianzmatrix darf höchstens {limit} Koordinaten umfassen, diese hat aber {count}. Analysieren Sie einen Teil des Netzes, oder geben Sie stattdessen die Sigmas jedes Punktes an.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” has missing or impossibly large elements. Export it again.</source>
      <translation>Die Kovarianzmatrix „{name}“ hat fehlende oder unmöglich große Elemente. Exportieren Sie sie erneut.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” is not symmetric: see row {row}, column {column}. Give the whole matrix, not one triangle of it.</source>
      <translation>Die Kovarianzmatrix „{name}“ ist nicht symmetrisch: siehe Zeile {row}, Spalte {column}. Geben Sie die ganze Matrix an, nicht nur ein Dreieck.</translation>
    </message>
    <message>
      <source>“{name}” is no covariance matrix: it gives some combination of the coordinates a negative variance. Export the whole matrix again, with more digits and with no band cut off.</source>
      <translation>„{name}“ ist keine Kovarianzmatrix: Für eine Kombination der Koordinaten ergibt sich eine negative Varianz. Exportieren Sie die ganze Matrix erneut, mit mehr Stellen und ohne Beschränkung auf ein Band.</translation>
    </message>
    <message>
      <source>Too few points: “{model}” needs at least {needed} common points in the fit, but has {count} ({ids}). Add common points or datum points, or choose a simpler model.</source>
      <translation>Zu wenige Punkte für „{model}“. Nötige Passpunkte: mindestens {needed}; vorhanden: {count} ({ids}). Ergänzen Sie identische Punkte oder Datumspunkte, oder wählen Sie ein einfacheres Modell.</translation>
    </message>
    <message>
      <source>The points {ids} lie one above another, so they cannot determine the rotation of “{model}”. Add a point to the side of them, or choose a simpler model.</source>
      <translation>Die Punkte {ids} liegen übereinander und können daher die Drehung von „{model}“ nicht bestimmen. Ergänzen Sie einen Punkt seitlich davon, oder wählen Sie ein einfacheres Modell.</translation>
    </message>
    <message>
      <source>The points {ids} are collinear, or one lies absurdly far from the rest, so they cannot determine “{model}”. Add a point off their line, or choose a simpler model.</source>
      <translation>Die Punkte {ids} liegen auf einer Geraden, oder einer liegt abwegig weit von den übrigen, sodass sie „{model}“ nicht bestimmen können. Ergänzen Sie einen Punkt abseits der Geraden, oder wählen Sie ein einfacheres Modell.</translation>
    </message>
    <message>
      <source>The points {ids} are coincident, so they cannot determine “{model}”. Check their coordinates, or add points elsewhere.</source>
      <translation>Die Punkte {ids} fallen zusammen und können „{model}“ daher nicht bestimmen. Prüfen Sie ihre Koordinaten, oder ergänzen Sie Punkte an anderer Stelle.</translation>
    </message>
    <message>
      <source>Weak geometry: the points of the fit lie nearly on a line or close together, and barely determine “{model}”. Errors grow quickly away from them. Add points that surround the site, or choose a simpler model.</source>
      <translation>Schwache Geometrie: Die Passpunkte liegen fast auf einer Geraden oder dicht beieinander und bestimmen „{model}“ nur knapp. Mit dem Abstand von ihnen wachsen die Fehler schnell. Ergänzen Sie Punkte, die das Gebiet umschließen, oder wählen Sie ein einfacheres Modell.</translation>
    </message>
    <message>
      <source>These points lack too many coordinates: {ids}. A control point needs x and y in both systems, or a height in both and x and y in one. Complete or remove them.</source>
      <translation>Diesen Punkten fehlen zu viele Koordinaten: {ids}. Ein Passpunkt braucht x und y in beiden Systemen oder eine Höhe in beiden sowie x und y in einem. Vervollständigen oder entfernen Sie sie.</translation>
    </message>
    <message>
      <source>The points and their weights do not determine the model. Check the IDs and the sigmas, or choose a simpler model.</source>
      <translation>Die Punkte und ihre Gewichte bestimmen das Modell nicht. Prüfen Sie die Punktnummern und die Sigmas, oder wählen Sie ein einfacheres Modell.</translation>
    </message>
    <message>
      <source>“{name}” is not an array of numbers: {reason}</source>
      <translation>„{name}“ ist kein Array aus Zahlen: {reason}</translation>
    </message>
    <message>
      <source>With a full covariance matrix, every control point needs x, y and a height. Leave the others out, or give each point's sigmas instead.</source>
      <translation>Mit einer vollen Kovarianzmatrix braucht jeder Passpunkt x, y und eine Höhe. Lassen Sie die übrigen weg, oder geben Sie stattdessen die Sigmas jedes Punktes an.</translation>
    </message>
    <message>
      <source>Both “{first}” and “{second}” are given. A covariance matrix holds the sigmas: give it alone.</source>
      <translation>Sowohl „{first}“ als auch „{second}“ sind angegeben. Eine Kovarianzmatrix enthält die Sigmas bereits: Geben Sie nur sie an.</translation>
    </message>
    <message>
      <source>The adjustment did not converge: the two point sets hardly resemble each other. Check the IDs and the model.</source>
      <translation>Die Ausgleichung konvergiert nicht: Die beiden Punktmengen ähneln einander kaum. Prüfen Sie die Punktnummern und das Modell.</translation>
    </message>
    <message>
      <source>The points of the fit ({ids}) just determine the model, so nothing checks them: if one of them moved, every result is wrong. Add common points.</source>
      <translation>Die Passpunkte ({ids}) bestimmen das Modell ohne Überbestimmung und sind daher unkontrolliert: Hat sich einer bewegt, ist jedes Ergebnis falsch. Ergänzen Sie identische Punkte.</translation>
    </message>
    <message>
      <source>Nearly every point is unstable ({count} of {total}). Before you believe it, check the unit of the sigmas, the model, the order of the axes and the IDs.</source>
      <translation>Fast jeder Punkt ist instabil ({count} von {total}). Prüfen Sie die Einheit der Sigmas, das Modell, die Achsenreihenfolge und die Punktnummern, bevor Sie das glauben.</translation>
    </message>
    <message>
      <source>These IDs seem to be exchanged, as each point lands where the other belongs: {pairs}. Correct them in one of the layers.</source>
      <translation>Diese Punktnummern scheinen vertauscht zu sein, denn jeder Punkt landet an der Stelle des anderen: {pairs}. Berichtigen Sie sie in einem der Layer.</translation>
    </message>
    <message>
      <source>The points with a height ({ids}) are fewer than three or lie nearly on a line, so all heights get one shift and no inclined plane. For a plane, add heights that surround the site.</source>
      <translation>Die Punkte mit Höhe ({ids}) sind weniger als drei oder liegen fast auf einer Geraden, daher erhalten alle Höhen denselben Versatz und keine geneigte Ebene. Ergänzen Sie für eine Ebene Höhen, die das Gebiet umschließen.</translation>
    </message>
    <message>
      <source>The scale in plan is {scale}, but a site calibration does not apply it to the heights. If the two layers have different units, give each its CRS, or convert the heights first.</source>
      <translation>Der Maßstab in der Lage ist {scale}, eine örtliche Anpassung wendet ihn aber nicht auf die Höhen an. Haben die beiden Layer verschiedene Einheiten, weisen Sie jedem sein KBS zu, oder rechnen Sie zuerst die Höhen um.</translation>
    </message>
    <message>
      <source>The data show a clear scale of {scale} ({ppm} ppm from the fixed one), which this model reports as movement. Check the units and the distance reductions, or choose a Helmert model with a free scale.</source>
      <translation>Die Daten zeigen deutlich einen Maßstab von {scale} ({ppm} ppm vom festgehaltenen), den dieses Modell als Bewegung ausweist. Prüfen Sie die Einheiten und die Streckenreduktionen, oder wählen Sie ein Helmert-Modell mit freiem Maßstab.</translation>
    </message>
    <message>
      <source>Most points have shifted together by {length}. Either the whole site moved, or the two epochs are not in one datum. In that case choose a model with a shift.</source>
      <translation>Die meisten Punkte haben sich gemeinsam um {length} verschoben. Entweder hat sich das ganze Gebiet bewegt, oder die beiden Epochen liegen nicht im selben Datum vor. Wählen Sie in diesem Fall ein Modell mit Translation.</translation>
    </message>
    <message>
      <source>The residuals are {ratio} times what the sigmas lead one to expect. Points of the fit have moved, or the sigmas are too small or in the wrong unit. Check the sigma unit.</source>
      <translation>Die Restklaffungen sind {ratio}-mal so groß, wie die Sigmas erwarten lassen. Passpunkte haben sich bewegt, oder die Sigmas sind zu klein oder in der falschen Einheit angegeben. Prüfen Sie die Einheit der Sigmas.</translation>
    </message>
    <message>
      <source>The residuals are only {ratio} times what the sigmas lead one to expect, so real movement may pass. Check the sigma unit: millimetres read as metres look like this.</source>
      <translation>Die Restklaffungen sind nur {ratio}-mal so groß, wie die Sigmas erwarten lassen, sodass echte Bewegungen unerkannt bleiben können. Prüfen Sie die Einheit der Sigmas: So wirken Millimeter, die als Meter gelesen werden.</translation>
    </message>
    <message>
      <source>The stable points scatter {factor} times as much as the stated accuracy says, and with that factor the verdicts differ on {ids}. Correct the sigmas, or set the variance to “estimated”. The dialog calls it “Size of the sigmas”.</source>
      <translation>Die stabilen Punkte streuen {factor}-mal so stark, wie die angegebene Genauigkeit erwarten lässt, und mit diesem Faktor ändern sich die Befunde bei {ids}. Berichtigen Sie die Sigmas, oder setzen Sie die Varianz auf „estimated“ (im Dialog: „Größe der Sigmas“ auf „Geschätzt“).</translation>
    </message>
    <message>
      <source>The covariance matrices are those of a free network, and “{model}” does not take up all of its datum. So the verdicts depend on the datum of the adjustments. Choose a model with the shifts, rotations and scale that the adjustments left free.</source>
      <translation>Die Kovarianzmatrizen sind die eines freien Netzes, und „{model}“ fängt dessen Datumsdefekt nicht ganz auf. Die Befunde hängen daher vom Datum der Ausgleichungen ab. Wählen Sie ein Modell mit den Translationen, den Drehungen und dem Maßstab, die in den Ausgleichungen frei waren.</translation>
    </message>
    <message>
      <source>Weights change the covariance matrix, so the results depend on the datum of the adjustments. Leave the weights out, or use only 0 and 1.</source>
      <translation>Gewichte verändern die Kovarianzmatrix, daher hängen die Ergebnisse vom Datum der Ausgleichungen ab. Lassen Sie die Gewichte weg, oder verwenden Sie nur 0 und 1.</translation>
    </message>
    <message>
      <source>The data can hardly tell these points apart: {pairs}. The first of each pair is called unstable, but it may be the second that moved. Check both, or strengthen the network between them.</source>
      <translation>Diese Punkte lassen sich anhand der Daten kaum voneinander trennen: {pairs}. Der erste jedes Paares gilt als instabil, es kann sich aber auch der zweite bewegt haben. Prüfen Sie beide, oder verstärken Sie das Netz zwischen ihnen.</translation>
    </message>
    <message>
      <source>These points are fixed in both systems, yet their coordinates do not agree: {ids}. That is a change of the given coordinates, not a measured movement. Adjust both epochs on the same fixed coordinates.</source>
      <translation>Diese Punkte sind in beiden Systemen festgehalten, ihre Koordinaten stimmen aber nicht überein: {ids}. Das ist eine Änderung der vorgegebenen Koordinaten, keine gemessene Bewegung. Gleichen Sie beide Epochen mit denselben Festpunktkoordinaten aus.</translation>
    </message>
    <message>
      <source>Ambiguous result: another group of points ({rival}) explains the data nearly as well as the stable group ({stable}). The verdicts differ on {differing}. Name the points that you trust as datum points.</source>
      <translation>Mehrdeutiges Ergebnis: Eine andere Punktgruppe ({rival}) erklärt die Daten fast ebenso gut wie die stabile Gruppe ({stable}). Die Befunde unterscheiden sich bei {differing}. Geben Sie die Punkte, denen Sie vertrauen, als Datumspunkte an.</translation>
    </message>
    <message>
      <source>No checkable stable group exists: too few points ({ids}) remain in the fit to confirm each other, so the verdicts are not reliable. Check the sigmas and their unit, or add points on stable ground.</source>
      <translation>Es gibt keine kontrollierbare stabile Gruppe: Es bleiben zu wenige Passpunkte ({ids}), um einander zu bestätigen, daher sind die Befunde nicht zuverlässig. Prüfen Sie die Sigmas und ihre Einheit, oder ergänzen Sie Punkte auf festem Grund.</translation>
    </message>
    <message>
      <source>These unstable points are part of the fit, and distort every result: {ids}. Take them out of the datum, or use the consensus method.</source>
      <translation>Diese instabilen Punkte gehen in die Einpassung ein und verfälschen jedes Ergebnis: {ids}. Nehmen Sie sie aus den Datumspunkten heraus, oder verwenden Sie die Konsenssuche.</translation>
    </message>
    <message>
      <source>These points were removed on the way, but pass in the last fit: {ids}. Compare with the consensus method.</source>
      <translation>Diese Punkte wurden bei der Suche ausgeschlossen, bestehen aber den Test in der letzten Einpassung: {ids}. Vergleichen Sie mit der Konsenssuche.</translation>
    </message>
    <message>
      <source>The other points cannot check these in every direction, so a movement may go unseen: {ids}. Add points, or give sigmas.</source>
      <translation>Diese Punkte werden von den übrigen nicht in jeder Richtung kontrolliert, sodass eine Bewegung unbemerkt bleiben kann: {ids}. Ergänzen Sie Punkte, oder geben Sie Sigmas an.</translation>
    </message>
    <message>
      <source>No accuracy was given, so it was estimated from the {count} points of the fit: {sigma} per coordinate difference at weight 1. With the true sigmas the test is sharper and safer.</source>
      <translation>Es wurde keine Genauigkeit angegeben, daher wurde sie aus den Passpunkten (Anzahl: {count}) geschätzt: {sigma} je Koordinatendifferenz mit Gewicht 1. Mit den wahren Sigmas ist der Test schärfer und sicherer.</translation>
    </message>
    <message>
      <source>The fit turns the site upside down or on its side: it tilts the vertical by {angle}°, so a point above the control points can come out below them. The likely cause is that easting and northing are swapped in one layer: swapped back, the points fit upright. Import it again with the other column order, or run “Swap X and Y coordinates” on it. If the tilt is real, add a point at another height.</source>
      <translation>Die Einpassung stellt das Gebiet auf den Kopf oder legt es auf die Seite: Sie kippt die Lotrichtung um {angle}°, sodass ein Punkt über den Passpunkten unter ihnen landen kann. Wahrscheinlich sind in einem Layer Rechts- und Hochwert vertauscht: Zurückgetauscht passen die Punkte aufrecht. Importieren Sie ihn erneut mit der anderen Spaltenfolge, oder wenden Sie „X- und Y-Koordinaten vertauschen“ darauf an. Ist die Kippung echt, ergänzen Sie einen Punkt in anderer Höhe.</translation>
    </message>
    <message>
      <source>The fit turns the points far round, but with easting and northing swapped in one layer they fit as well without a turn. If they are swapped, every point off their line comes out on the wrong side. Check the column order, or add a point off the line.</source>
      <translation>Die Einpassung dreht die Punkte stark, doch mit vertauschtem Rechts- und Hochwert in einem Layer passen sie ohne Drehung ebenso gut. Sind die Werte vertauscht, landet jeder Punkt abseits ihrer Geraden auf der falschen Seite. Prüfen Sie die Spaltenfolge, oder ergänzen Sie einen Punkt abseits der Geraden.</translation>
    </message>
    <message>
      <source>One system is a mirror image of the other: easting and northing are probably swapped in one layer. Import it again with the other column order, or run “Swap X and Y coordinates” on it.</source>
      <translation>Ein System ist das Spiegelbild des anderen: Wahrscheinlich sind in einem Layer Rechts- und Hochwert vertauscht. Importieren Sie ihn erneut mit der anderen Spaltenfolge, oder wenden Sie „X- und Y-Koordinaten vertauschen“ darauf an.</translation>
    </message>
    <message>
      <source>There is no model “{name}”. Choose one of: {names}.</source>
      <translation>Es gibt kein Modell „{name}“. Zur Wahl stehen: {names}.</translation>
    </message>
    <message>
      <source>The model “{model}” takes {needed} coordinates a point, not {given}. Choose another model.</source>
      <translation>Das Modell „{model}“ erwartet als Koordinatenzahl je Punkt {needed}, nicht {given}. Wählen Sie ein anderes Modell.</translation>
    </message>
    <message>
      <source>{value} is no usable scale. Give a positive factor, such as 0.9996.</source>
      <translation>{value} ist kein brauchbarer Maßstab. Geben Sie einen positiven Faktor an, etwa 0.9996.</translation>
    </message>
    <message>
      <source>The model “{model}” takes no fixed scale. Clear the scale, or choose Helmert 2D or Helmert 3D.</source>
      <translation>Das Modell „{model}“ erlaubt keinen vorgegebenen Maßstab. Löschen Sie den Maßstab, oder wählen Sie Helmert 2D oder Helmert 3D.</translation>
    </message>
    <message>
      <source>Helmert 2D</source>
      <translation>Helmert 2D</translation>
    </message>
    <message>
      <source>Helmert 3D</source>
      <translation>Helmert 3D</translation>
    </message>
    <message>
      <source>Rigid 2D (unimodal)</source>
      <translation>Starr 2D (unimodal)</translation>
    </message>
    <message>
      <source>Rigid 3D</source>
      <translation>Starr 3D</translation>
    </message>
    <message>
      <source>Levelled Helmert 3D</source>
      <translation>Helmert 3D horizontiert</translation>
    </message>
    <message>
      <source>Levelled rigid 3D</source>
      <translation>Starr 3D horizontiert</translation>
    </message>
    <message>
      <source>Height shift</source>
      <translation>Höhenversatz</translation>
    </message>
    <message>
      <source>Shift 2D</source>
      <translation>Translation 2D</translation>
    </message>
    <message>
      <source>Shift 3D</source>
      <translation>Translation 3D</translation>
    </message>
    <message>
      <source>No transformation, heights</source>
      <translation>Keine Transformation, Höhen</translation>
    </message>
    <message>
      <source>No transformation 2D</source>
      <translation>Keine Transformation 2D</translation>
    </message>
    <message>
      <source>No transformation 3D</source>
      <translation>Keine Transformation 3D</translation>
    </message>
    <message>
      <source>Site calibration</source>
      <translation>Örtliche Anpassung</translation>
    </message>
    <message>
      <source>Two scales on target axes</source>
      <translation>Zwei Maßstäbe auf den Zielachsen</translation>
    </message>
    <message>
      <source>Two scales on source axes</source>
      <translation>Zwei Maßstäbe auf den Startachsen</translation>
    </message>
    <message>
      <source>Affine 2D</source>
      <translation>Affin 2D</translation>
    </message>
    <message>
      <source>{count} points are too few to estimate the accuracy from. Give the sigmas of the coordinates, or choose the method that keeps all datum points.</source>
      <translation>Zu wenige Punkte ({count}), um die Genauigkeit zu schätzen. Geben Sie die Sigmas der Koordinaten an, oder wählen Sie das Verfahren, das alle Datumspunkte behält.</translation>
    </message>
    <message>
      <source>The two-sigma rule needs a positive sigma of the later epoch, which these points lack: {ids}. Give it, or choose another method.</source>
      <translation>Die Zwei-Sigma-Regel braucht ein positives Sigma der Folgeepoche, das diesen Punkten fehlt: {ids}. Geben Sie es an, oder wählen Sie ein anderes Verfahren.</translation>
    </message>
    <message>
      <source>No accuracy was given, so it was estimated from all epochs: {sigma} per coordinate. The tests take it as exact. If it is more than you expect, movement is hiding in it; give the true sigmas.</source>
      <translation>Es wurde keine Genauigkeit angegeben, daher wurde sie aus allen Epochen geschätzt: {sigma} je Koordinate. Die Tests nehmen den Wert als exakt. Ist er größer als erwartet, verbirgt sich Bewegung darin; geben Sie die wahren Sigmas an.</translation>
    </message>
    <message>
      <source>The points are too few to estimate the accuracy from. Give the sigmas of the coordinates.</source>
      <translation>Es sind zu wenige Punkte, um die Genauigkeit zu schätzen. Geben Sie die Sigmas der Koordinaten an.</translation>
    </message>
    <message>
      <source>These points are far off in this epoch alone, so their readings are taken as outliers: {ids}. Check whether the points were really away then.</source>
      <translation>Diese Punkte weichen nur in dieser Epoche stark ab, daher gelten ihre Messungen als Ausreißer: {ids}. Prüfen Sie, ob die Punkte damals wirklich verschoben waren.</translation>
    </message>
    <message>
      <source>These points are unstable in this epoch alone: {ids}. Unless something happened then, the survey was less accurate than its sigmas say.</source>
      <translation>Diese Punkte sind nur in dieser Epoche instabil: {ids}. Wenn damals nichts vorgefallen ist, war die Messung ungenauer, als ihre Sigmas angeben.</translation>
    </message>
    <message>
      <source>These points carry the datum and have an annual cycle, which distorts every annual amplitude: {ids}. Name the points that you trust as datum points.</source>
      <translation>Diese Punkte legen das Datum fest und haben einen Jahresgang, was jede Jahresamplitude verfälscht: {ids}. Geben Sie die Punkte, denen Sie vertrauen, als Datumspunkte an.</translation>
    </message>
    <message>
      <source>These points left their track for several epochs and came back: {periods}. The readings are marked as outliers and enter no velocity. Find out whether the point or the measurement was disturbed.</source>
      <translation>Diese Punkte wichen mehrere Epochen lang von ihrem Verlauf ab und kehrten dann zurück: {periods}. Die Messwerte sind als Ausreißer markiert und gehen in keine Geschwindigkeit ein. Klären Sie, ob der Punkt oder die Messung gestört war.</translation>
    </message>
    <message>
      <source>The epochs of these points cannot determine an annual cycle, so their model has none: {ids}.</source>
      <translation>Die Epochen dieser Punkte können keinen Jahresgang bestimmen, daher hat ihr Modell keinen: {ids}.</translation>
    </message>
    <message>
      <source>These points have too few epochs to estimate their noise, so the sigmas hold for them: {ids}.</source>
      <translation>Diese Punkte haben zu wenige Epochen, um ihr Rauschen zu schätzen, daher gelten für sie die Sigmas: {ids}.</translation>
    </message>
    <message>
      <source>Most readings of this epoch are outliers. Check its IDs, its axes and its unit.</source>
      <translation>Die meisten Messwerte dieser Epoche sind Ausreißer. Prüfen Sie ihre Punktnummern, ihre Achsen und ihre Einheit.</translation>
    </message>
    <message>
      <source>Too few stable points tie this epoch to the reference, so it is left out and its displacements are NULL.</source>
      <translation>Zu wenige stabile Punkte verbinden diese Epoche mit der Nullepoche. Sie wird ausgelassen, und ihre Verschiebungen sind NULL.</translation>
    </message>
    <message>
      <source>Too few stable points are in this epoch to check its datum.</source>
      <translation>Diese Epoche enthält zu wenige stabile Punkte, um ihre Lagerung zu kontrollieren.</translation>
    </message>
    <message>
      <source>Epoch {epochs}: {text}</source>
      <translation>Epoche {epochs}: {text}</translation>
    </message>
    <message>
      <source>No epoch can be tied to the reference epoch.</source>
      <translation>Keine Epoche lässt sich an die Nullepoche anschließen.</translation>
    </message>
    <message>
      <source>The two-sigma rule rejects many unmoved points in every epoch. Over a series that leaves a small datum and false alarms: compare with the consensus method.</source>
      <translation>Die Zwei-Sigma-Regel verwirft in jeder Epoche viele unbewegte Punkte. Über eine Zeitreihe führt das zu wenigen Datumspunkten und zu Fehlalarmen: Vergleichen Sie mit der Konsenssuche.</translation>
    </message>
    <message>
      <source>These points carry the datum and yet have a significant velocity, which distorts every result: {ids}. Take them out of the datum.</source>
      <translation>Diese Punkte legen das Datum fest und haben dennoch eine signifikante Geschwindigkeit, was jedes Ergebnis verfälscht: {ids}. Nehmen Sie sie aus den Datumspunkten heraus.</translation>
    </message>
    <message>
      <source>There is no method “{name}”. Choose one of: {names}.</source>
      <translation>Es gibt kein Verfahren „{name}“. Zur Wahl stehen: {names}.</translation>
    </message>
    <message>
      <source>There is no variance “{name}”. Choose one of: {names}.</source>
      <translation>Es gibt keine Varianz „{name}“. Zur Wahl stehen: {names}.</translation>
    </message>
    <message>
      <source>{value} is no usable significance level. Give one from 1e-9 to 0.5, such as 0.001.</source>
      <translation>{value} ist kein brauchbares Signifikanzniveau. Geben Sie einen Wert von 1e-9 bis 0.5 an, etwa 0.001.</translation>
    </message>
    <message>
      <source>Consensus search</source>
      <translation>Konsenssuche</translation>
    </message>
    <message>
      <source>Two-sigma rule</source>
      <translation>Zwei-Sigma-Regel</translation>
    </message>
    <message>
      <source>Data snooping</source>
      <translation>Data Snooping</translation>
    </message>
    <message>
      <source>Keep all datum points, only test</source>
      <translation>Alle Datumspunkte behalten, nur testen</translation>
    </message>
    <message>
      <source>{items} and {count} more</source>
      <translation>{items} und {count} weitere</translation>
    </message>
    <message>
      <source>0.5 (translate only the decimal mark)</source>
      <translation>0,5</translation>
    </message>
    <message>
      <source>Hausbrandt's correction has no inverse at {place}: control points there lie too close together for their residuals. Leave one of them out, and run the fit again.</source>
      <translation>Die Hausbrandt-Korrektur ist bei {place} nicht umkehrbar: Dort liegen Passpunkte für ihre Restklaffungen zu dicht beieinander. Lassen Sie einen davon weg, und wiederholen Sie die Einpassung.</translation>
    </message>
    <message>
      <source>A transformation needs a square matrix and a translation of 1 to 3 finite numbers.</source>
      <translation>Eine Transformation braucht eine quadratische Matrix und eine Translation aus 1 bis 3 endlichen Zahlen.</translation>
    </message>
    <message>
      <source>The points have the shape {shape}. Give an array of the shape (n, {dimension}).</source>
      <translation>Die Punkte haben die Form {shape}. Übergeben Sie ein Array der Form (n, {dimension}).</translation>
    </message>
    <message>
      <source>The transformation flattens the points and has no inverse. Fit it the other way round.</source>
      <translation>Die Transformation drückt die Punkte flach und ist nicht umkehrbar. Bestimmen Sie sie in der Gegenrichtung.</translation>
    </message>
    <message>
      <source>Give three finite angles, and a scale difference above -1000000 ppm.</source>
      <translation>Geben Sie drei endliche Winkel und eine Maßstabsabweichung über -1000000 ppm an.</translation>
    </message>
    <message>
      <source>No point is left in the fit, so there are no residuals to distribute. Leave the residuals.</source>
      <translation>Es bleibt kein Passpunkt übrig, daher gibt es keine Restklaffungen zu verteilen. Belassen Sie die Restklaffungen.</translation>
    </message>
    <message>
      <source>Hausbrandt's correction needs the position of every control point, and these have none: {ids}. Give them one, or leave the residuals.</source>
      <translation>Die Hausbrandt-Korrektur braucht die Lage jedes Passpunktes, und diese haben keine: {ids}. Geben Sie ihre Lage an, oder belassen Sie die Restklaffungen.</translation>
    </message>
    <message>
      <source>These control points share a place but not a residual, so they cannot all land on their targets: {ids}. They get their mean correction.</source>
      <translation>Diese Passpunkte haben dieselbe Lage, aber verschiedene Restklaffungen, und können daher nicht alle auf ihren Zielkoordinaten landen: {ids}. Sie erhalten das Mittel ihrer Korrekturen.</translation>
    </message>
    <message>
      <source>The PROJ string and the matrix lack Hausbrandt's correction. To get it, apply the parameter file with this plugin.</source>
      <translation>Die PROJ-Zeichenkette und die Matrix enthalten die Hausbrandt-Korrektur nicht. Um sie zu erhalten, wenden Sie die Parameterdatei mit dieser Erweiterung an.</translation>
    </message>
    <message>
      <source>QGIS cannot read a CRS in the parameter file. Run the fit again.</source>
      <translation>QGIS kann ein KBS in der Parameterdatei nicht lesen. Wiederholen Sie die Einpassung.</translation>
    </message>
    <message>
      <source>no CRS</source>
      <translation>kein KBS</translation>
    </message>
    <message>
      <source>The CRS {crs} cannot be converted to geocentric coordinates. Reproject the layer to degrees on its own datum.</source>
      <translation>Das KBS {crs} lässt sich nicht in geozentrische Koordinaten umrechnen. Reprojizieren Sie den Layer in geografische Koordinaten seines eigenen Datums.</translation>
    </message>
    <message>
      <source>The layer is in {given}, but the transformation starts from {expected}. Check the layer's CRS and the direction.</source>
      <translation>Der Layer liegt in {given} vor, die Transformation geht aber von {expected} aus. Prüfen Sie das KBS des Layers und die Richtung.</translation>
    </message>
    <message>
      <source>The layer has the coordinate epoch {given}, but the transformation starts from {expected}. The motion of the ground between the two is not applied.</source>
      <translation>Der Layer hat die Koordinatenepoche {given}, die Transformation geht aber von {expected} aus. Die Bodenbewegung zwischen beiden wird nicht angebracht.</translation>
    </message>
    <message>
      <source>The transformation ends on the datum of {expected}, and {given} has another. Leave the CRS empty, and reproject the result.</source>
      <translation>Die Transformation endet im geodätischen Datum von {expected}, {given} hat aber ein anderes. Lassen Sie das KBS leer, und reprojizieren Sie das Ergebnis.</translation>
    </message>
    <message>
      <source>No CRS of the result is given, so it stays on the ellipsoid of {crs} and is labelled so. Give the CRS of the new datum.</source>
      <translation>Für das Ergebnis ist kein KBS angegeben, daher bleibt es auf dem Ellipsoid von {crs} und wird so gekennzeichnet. Geben Sie das KBS des neuen Datums an.</translation>
    </message>
    <message>
      <source>The layer has no CRS, so its coordinates are taken as geocentric X, Y and Z.</source>
      <translation>Der Layer hat kein KBS, daher gelten seine Koordinaten als geozentrisches X, Y und Z.</translation>
    </message>
    <message>
      <source>The coordinates of “{layer}” cannot be the degrees of {crs}, so it is taken as a local grid. Assign its true CRS, or none.</source>
      <translation>Die Koordinaten von „{layer}“ können keine Gradwerte in {crs} sein und gelten daher als lokales System. Weisen Sie das richtige KBS zu oder keines.</translation>
    </message>
    <message>
      <source>“{layer}” is in degrees ({crs}), where a plane model has no meaning. Reproject it to a projected CRS, or choose a 3D model. If it is really a local grid, clear its CRS.</source>
      <translation>„{layer}“ liegt in Grad vor ({crs}), wo ein ebenes Modell keinen Sinn hat. Reprojizieren Sie den Layer in ein projiziertes KBS, oder wählen Sie ein 3D-Modell. Ist es in Wahrheit ein lokales System, entfernen Sie das KBS.</translation>
    </message>
    <message>
      <source>“{layer}” is geocentric ({crs}), so its X, Y and Z are not plan and height. Choose a 3D model.</source>
      <translation>„{layer}“ ist geozentrisch ({crs}), daher sind X, Y und Z nicht Lage und Höhe. Wählen Sie ein 3D-Modell.</translation>
    </message>
    <message>
      <source>“{layer}” has no CRS, so it has no ellipsoid. Assign its CRS, or switch the geocentric option off.</source>
      <translation>„{layer}“ hat kein KBS und damit kein Ellipsoid. Weisen Sie das KBS zu, oder schalten Sie die geozentrische Option aus.</translation>
    </message>
    <message>
      <source>“{layer}” has heights in another unit than its plan coordinates ({crs}). Switch the geocentric option on. For a levelled model or the site calibration, bring the heights into the plan's unit instead.</source>
      <translation>„{layer}“ hat Höhen in einer anderen Einheit als die Lagekoordinaten ({crs}). Schalten Sie die geozentrische Option ein. Rechnen Sie für ein horizontiertes Modell oder die örtliche Anpassung stattdessen die Höhen in die Einheit der Lage um.</translation>
    </message>
    <message>
      <source>“{layer}” ({crs}) is converted to geocentric coordinates on its own ellipsoid, with Z as ellipsoidal height.</source>
      <translation>„{layer}“ ({crs}) wird auf dem eigenen Ellipsoid in geozentrische Koordinaten umgerechnet, mit Z als ellipsoidischer Höhe.</translation>
    </message>
    <message>
      <source>The layers differ in CRS ({source} and {target}). Neither is reprojected: the fit is the mapping between them.</source>
      <translation>Die Layer haben verschiedene KBS ({source} und {target}). Keiner wird reprojiziert: Die Einpassung ist die Abbildung zwischen ihnen.</translation>
    </message>
    <message>
      <source>The layers differ in unit: one source unit is {ratio} target units. The scale includes this factor, in models with a fixed scale too. A coordinate that the model does not work on keeps its old unit.</source>
      <translation>Die Layer haben verschiedene Einheiten: Eine Einheit des Startsystems entspricht {ratio} Einheiten des Zielsystems. Der Maßstab enthält diesen Faktor, auch in Modellen mit festem Maßstab. Eine Koordinate, auf die das Modell nicht wirkt, behält ihre alte Einheit.</translation>
    </message>
    <message>
      <source>{size} mm</source>
      <translation>{size} mm</translation>
    </message>
    <message>
      <source>Model: {model}. Method: {method}.</source>
      <translation>Modell: {model}. Verfahren: {method}.</translation>
    </message>
    <message>
      <source>Only heights are tested, not the position in plan.</source>
      <translation>Getestet werden nur die Höhen, nicht die Lage.</translation>
    </message>
    <message>
      <source>Only the position in plan is tested, not heights.</source>
      <translation>Getestet wird nur die Lage, nicht die Höhe.</translation>
    </message>
    <message>
      <source>Sigma0: {sigma0}. RMS: {rms}. Degrees of freedom: {freedom}.</source>
      <translation>Sigma0: {sigma0}. RMS: {rms}. Freiheitsgrade: {freedom}.</translation>
    </message>
    <message>
      <source>Unstable points ({count}): {ids}.</source>
      <translation>Instabile Punkte ({count}): {ids}.</translation>
    </message>
    <message>
      <source>Removal {step}: {id}, statistic {statistic} against {critical}, final residual {size}.</source>
      <translation>Ausschluss {step}: {id}, Testgröße {statistic} bei Grenzwert {critical}, endgültige Restklaffung {size}.</translation>
    </message>
    <message>
      <source>Removal {step}: {id}, statistic {statistic} against {critical}, final displacement {size}.</source>
      <translation>Ausschluss {step}: {id}, Testgröße {statistic} bei Grenzwert {critical}, endgültige Verschiebung {size}.</translation>
    </message>
    <message>
      <source>The other {count} removals are in the field removed_at of the displacements.</source>
      <translation>Die übrigen Ausschlüsse ({count}) stehen im Feld removed_at der Verschiebungen.</translation>
    </message>
    <message>
      <source>Alarm limit reached</source>
      <translation>Alarmwert erreicht</translation>
    </message>
    <message>
      <source>Unstable points</source>
      <translation>Instabile Punkte</translation>
    </message>
    <message>
      <source>Other points</source>
      <translation>Übrige Punkte</translation>
    </message>
    <message>
      <source>jump {size} mm</source>
      <translation>Sprung {size} mm</translation>
    </message>
    <message>
      <source>Keep labels off the arrows</source>
      <translation>Pfeile von Beschriftungen freihalten</translation>
    </message>
    <message>
      <source>Keep labels off the alarms</source>
      <translation>Alarme von Beschriftungen freihalten</translation>
    </message>
    <message>
      <source>{size}, exaggerated {factor} times</source>
      <translation>{size}, {factor}-fach vergrößert</translation>
    </message>
    <message>
      <source>{size} north–south, exaggerated {factor} times</source>
      <translation>{size} Nord–Süd, {factor}-fach vergrößert</translation>
    </message>
    <message>
      <source>{size} east–west</source>
      <translation>{size} Ost–West</translation>
    </message>
    <message>
      <source>Reference arrow, east–west</source>
      <translation>Maßstabspfeil, Ost–West</translation>
    </message>
    <message>
      <source>Reference arrow</source>
      <translation>Maßstabspfeil</translation>
    </message>
    <message>
      <source>No matching point</source>
      <translation>Ohne Gegenstück</translation>
    </message>
    <message>
      <source>Confidence ellipse</source>
      <translation>Konfidenzellipse</translation>
    </message>
    <message>
      <source>Too long, cut short</source>
      <translation>Zu lang, gekürzt</translation>
    </message>
    <message>
      <source>Does not fit</source>
      <translation>Passt nicht</translation>
    </message>
    <message>
      <source>Fits</source>
      <translation>Passt</translation>
    </message>
    <message>
      <source>Untested</source>
      <translation>Ungetestet</translation>
    </message>
    <message>
      <source>Unstable</source>
      <translation>Instabil</translation>
    </message>
    <message>
      <source>Stable</source>
      <translation>Stabil</translation>
    </message>
    <message>
      <source>Warning limit reached</source>
      <translation>Warnwert erreicht</translation>
    </message>
    <message>
      <source>Not accurate enough for its limit</source>
      <translation>Zu ungenau für seinen Schwellenwert</translation>
    </message>
    <message>
      <source>Hollow: object point, not datum</source>
      <translation>Hohl: Objektpunkt, kein Datumspunkt</translation>
    </message>
    <message>
      <source>Jump or acceleration</source>
      <translation>Sprung oder Beschleunigung</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <source>The style was not saved with {path}: {reason}</source>
      <translation>Der Stil wurde nicht mit {path} gespeichert: {reason}</translation>
    </message>
    <message>
      <source>{file} is another style, and was left as it is.</source>
      <translation>{file} ist ein anderer Stil und blieb unverändert.</translation>
    </message>
    <message>
      <source>{size} mm/year</source>
      <translation>{size} mm/Jahr</translation>
    </message>
    <message>
      <source>The model has absorbed this, so the displacements do not show it. Either the ground under all datum points moved, or the two surveys are not in the same datum.</source>
      <translation>Das Modell hat dies aufgefangen, daher zeigen es die Verschiebungen nicht. Entweder hat sich der Boden unter allen Datumspunkten bewegt, oder die beiden Messungen liegen nicht im selben Datum vor.</translation>
    </message>
    <message>
      <source>The network as a whole differs between the epochs.</source>
      <translation>Das Netz als Ganzes unterscheidet sich zwischen den Epochen.</translation>
    </message>
    <message>
      <source>The layers differ in CRS, so a movement that all datum points share cannot be seen.</source>
      <translation>Die Layer haben verschiedene KBS, daher ist eine gemeinsame Bewegung aller Datumspunkte nicht erkennbar.</translation>
    </message>
    <message>
      <source>Taken together, the points differ by more than their sigmas allow.</source>
      <translation>Zusammengenommen weichen die Punkte stärker ab, als ihre Sigmas zulassen.</translation>
    </message>
    <message>
      <source>Points that do not fit: {count} of {total}.</source>
      <translation>Nicht passende Punkte: {count} von {total}.</translation>
    </message>
    <message>
      <source>Points in the fit: {count}. RMS of the residuals: {rms}. The largest is {size}, at {id}.</source>
      <translation>Passpunkte: {count}. RMS der Restklaffungen: {rms}. Die größte beträgt {size}, bei {id}.</translation>
    </message>
    <message>
      <source>Residuals: {points}.</source>
      <translation>Restklaffungen: {points}.</translation>
    </message>
    <message>
      <source>The residuals are larger than the sigmas allow.</source>
      <translation>Die Restklaffungen sind größer, als die Sigmas zulassen.</translation>
    </message>
    <message>
      <source>Both layers are in one CRS, and the model has absorbed a difference between them.</source>
      <translation>Beide Layer haben dasselbe KBS, und das Modell hat einen Unterschied zwischen ihnen aufgefangen.</translation>
    </message>
    <message>
      <source>Hausbrandt's correction moves the points of the fit onto their targets. The RMS of their leave-one-out errors is {size}. Expect that accuracy at other points.</source>
      <translation>Die Hausbrandt-Korrektur bringt die Passpunkte auf ihre Zielkoordinaten. Der RMS ihrer Kreuzvalidierungsfehler beträgt {size}. Mit dieser Genauigkeit ist an anderen Punkten zu rechnen.</translation>
    </message>
    <message>
      <source>The points are too few to check each other, so a blunder of any size may be hidden in the fit.</source>
      <translation>Es sind zu wenige Punkte, um einander zu kontrollieren, daher kann in der Einpassung ein beliebig großer grober Fehler verborgen sein.</translation>
    </message>
    <message>
      <source>So few points cannot show a blunder under {high} at the weakest point, or under {low} at the best.</source>
      <translation>Mit so wenigen Punkten ist ein grober Fehler unter {high} am schwächsten Punkt und unter {low} am besten Punkt nicht erkennbar.</translation>
    </message>
    <message>
      <source>The test reliably finds a blunder from {high} at the weakest point, and from {low} at the best.</source>
      <translation>Der Test deckt einen groben Fehler am schwächsten Punkt ab {high} und am besten Punkt ab {low} zuverlässig auf.</translation>
    </message>
    <message>
      <source>At some points, a blunder of any size may be hidden.</source>
      <translation>An manchen Punkten kann ein beliebig großer grober Fehler verborgen sein.</translation>
    </message>
    <message>
      <source>The whole network turned, tilted or changed its scale, and the model has absorbed it.</source>
      <translation>Das ganze Netz hat sich gedreht, geneigt oder seinen Maßstab geändert, und das Modell hat dies aufgefangen.</translation>
    </message>
    <message>
      <source>The whole network shifted by {size}, and the model has absorbed it.</source>
      <translation>Das ganze Netz hat sich um {size} verschoben, und das Modell hat dies aufgefangen.</translation>
    </message>
    <message>
      <source>Shift: {size} ({components})</source>
      <translation>Translation: {size} ({components})</translation>
    </message>
    <message>
      <source>Rotation {name}, position vector</source>
      <translation>Drehung {name}, Ortsvektor</translation>
    </message>
    <message>
      <source>Rotation {name}, coordinate frame</source>
      <translation>Drehung {name}, Koordinatenrahmen</translation>
    </message>
    <message>
      <source>Slope along {axis}</source>
      <translation>Neigung in Richtung {axis}</translation>
    </message>
    <message>
      <source>Scale s</source>
      <translation>Maßstab s</translation>
    </message>
    <message>
      <source>Scale sx</source>
      <translation>Maßstab sx</translation>
    </message>
    <message>
      <source>Scale sy</source>
      <translation>Maßstab sy</translation>
    </message>
    <message>
      <source>Rotation θ, counter-clockwise</source>
      <translation>Drehung θ, gegen den Uhrzeigersinn</translation>
    </message>
    <message>
      <source>Shear angle</source>
      <translation>Scherwinkel</translation>
    </message>
    <message>
      <source>Translation {name} at the centroid</source>
      <translation>Translation {name} im Schwerpunkt</translation>
    </message>
    <message>
      <source>The centroid of the fit, in the source: {place}.</source>
      <translation>Schwerpunkt der Einpassung im Startsystem: {place}.</translation>
    </message>
    <message>
      <source>Translation {name} at the origin</source>
      <translation>Translation {name} im Ursprung</translation>
    </message>
    <message>
      <source>All datum points, before any removal: {test}</source>
      <translation>Alle Datumspunkte, vor jedem Ausschluss: {test}</translation>
    </message>
    <message>
      <source>The points that were kept: {test}</source>
      <translation>Die beibehaltenen Punkte: {test}</translation>
    </message>
    <message>
      <source>No global test: it needs stated sigmas and redundancy.</source>
      <translation>Kein Globaltest: Er braucht vorgegebene Sigmas und Redundanz.</translation>
    </message>
    <message>
      <source>No sigmas were given, so the tests estimate the accuracy from the residuals.</source>
      <translation>Es wurden keine Sigmas angegeben, daher schätzen die Tests die Genauigkeit aus den Restklaffungen.</translation>
    </message>
    <message>
      <source>The estimated variance factor is {variance}. The tests take the sigmas as {factor} times the given.</source>
      <translation>Der geschätzte Varianzfaktor ist {variance}. Die Tests setzen die Sigmas {factor}-mal so groß an wie angegeben.</translation>
    </message>
    <message>
      <source>Global test passed: vᵀPv = {statistic} is within the critical value {critical}.</source>
      <translation>Globaltest bestanden: vᵀPv = {statistic} hält den Grenzwert {critical} ein.</translation>
    </message>
    <message>
      <source>Global test failed: vᵀPv = {statistic} exceeds the critical value {critical}.</source>
      <translation>Globaltest nicht bestanden: vᵀPv = {statistic} überschreitet den Grenzwert {critical}.</translation>
    </message>
    <message>
      <source>Reading</source>
      <translation>Messwert</translation>
    </message>
    <message>
      <source>Outlier</source>
      <translation>Ausreißer</translation>
    </message>
    <message>
      <source>Jump</source>
      <translation>Sprung</translation>
    </message>
    <message>
      <source>Warning limit</source>
      <translation>Warnwert</translation>
    </message>
    <message>
      <source>Alarm limit</source>
      <translation>Alarmwert</translation>
    </message>
    <message>
      <source>Features with no partner in the other layer: {count}.</source>
      <translation>Objekte ohne Gegenstück im anderen Layer: {count}.</translation>
    </message>
    <message>
      <source>Hausbrandt's correction</source>
      <translation>Hausbrandt-Korrektur</translation>
    </message>
    <message>
      <source>Residuals in height</source>
      <translation>Restklaffungen in der Höhe</translation>
    </message>
    <message>
      <source>Change of height</source>
      <translation>Höhenänderung</translation>
    </message>
    <message>
      <source>Unmatched points</source>
      <translation>Nicht zugeordnete Punkte</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Wert</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Standardabweichung</translation>
    </message>
    <message>
      <source>Standard deviations are scaled by sigma0. The translation is how far the centroid is carried.</source>
      <translation>Die Standardabweichungen sind mit Sigma0 skaliert. Die Translation gibt an, wie weit der Schwerpunkt versetzt wird.</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <source>Degrees of freedom</source>
      <translation>Freiheitsgrade</translation>
    </message>
    <message>
      <source>v are the residuals of the n points in the fit, P their weights, and u the number of parameters. In a fit weighted by sigmas, sigma0 has no unit and should be near 1; otherwise it is a length in the target's unit.</source>
      <translation>v sind die Restklaffungen der n Passpunkte, P ihre Gewichte und u die Anzahl der Parameter. In einer mit Sigmas gewichteten Einpassung ist Sigma0 einheitenlos und sollte nahe 1 liegen; sonst ist es eine Länge in der Einheit des Zielsystems.</translation>
    </message>
    <message>
      <source>Quality of the fit</source>
      <translation>Güte der Einpassung</translation>
    </message>
    <message>
      <source>Unmatched in “{layer}” ({count}): {ids}.</source>
      <translation>Nicht zugeordnet in „{layer}“ ({count}): {ids}.</translation>
    </message>
    <message>
      <source>Other programs take the translation at the origin of the coordinates. Far from the points it is uncertain and strongly correlated, which does not harm the transformed points.</source>
      <translation>Andere Programme beziehen die Translation auf den Koordinatenursprung. Fern von den Punkten ist sie unsicher und stark korreliert, was den transformierten Punkten nicht schadet.</translation>
    </message>
    <message>
      <source>PROJ string in the axis order of the CRSs, for ogr2ogr</source>
      <translation>PROJ-Zeichenkette in der Achsenreihenfolge der KBS, für ogr2ogr</translation>
    </message>
    <message>
      <source>For other programs</source>
      <translation>Für andere Programme</translation>
    </message>
    <message>
      <source>Correlations</source>
      <translation>Korrelationen</translation>
    </message>
    <message>
      <source>The search chose the group of points that agrees best, and left out all the others at once. The figures are from the last fit.</source>
      <translation>Die Suche hat die am besten zusammenpassende Punktgruppe gewählt und alle übrigen Punkte auf einmal ausgeschlossen. Die Zahlen stammen aus der letzten Einpassung.</translation>
    </message>
    <message>
      <source>Each step removed the point with the largest d ≥ 2·σP of the source, and repeated the unweighted fit.</source>
      <translation>In jedem Schritt wurde der Punkt mit dem größten d ≥ 2·σP des Startsystems ausgeschlossen und die ungewichtete Einpassung wiederholt.</translation>
    </message>
    <message>
      <source>Each step removed the point with the largest test statistic above its critical value, and repeated the fit.</source>
      <translation>In jedem Schritt wurde der Punkt mit der größten Testgröße über ihrem Grenzwert ausgeschlossen und die Einpassung wiederholt.</translation>
    </message>
    <message>
      <source>There was no search: all datum points carry the fit.</source>
      <translation>Es gab keine Suche: Alle Datumspunkte dienen als Passpunkte.</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Schritt</translation>
    </message>
    <message>
      <source>Steps of the search</source>
      <translation>Schritte der Suche</translation>
    </message>
    <message>
      <source>No point was removed.</source>
      <translation>Kein Punkt wurde ausgeschlossen.</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Status</translation>
    </message>
    <message>
      <source>Role</source>
      <translation>Rolle</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>Azimut</translation>
    </message>
    <message>
      <source>r is the redundancy: the share of a point's error that shows in its residual. MDE is the smallest error that the test finds with 80 % power. A point that fits may be wrong by less.</source>
      <translation>r ist der Redundanzanteil: der Anteil am Fehler eines Punktes, der sich in seiner Restklaffung zeigt. MDE ist der kleinste Fehler, den der Test mit einer Testgüte von 80 % aufdeckt. Ein passender Punkt kann um weniger falsch sein.</translation>
    </message>
    <message>
      <source>r is the redundancy: the share of a point's error that shows in its residual. MDD is the smallest displacement that the test finds with 80 % power. A stable point may have moved by less.</source>
      <translation>r ist der Redundanzanteil: der Anteil am Fehler eines Punktes, der sich in seiner Restklaffung zeigt. MDD ist die kleinste Verschiebung, die der Test mit einer Testgüte von 80 % aufdeckt. Ein stabiler Punkt kann sich um weniger bewegt haben.</translation>
    </message>
    <message>
      <source>p is the chance that noise alone gives so large a test statistic.</source>
      <translation>p ist die Wahrscheinlichkeit, dass Rauschen allein eine so große Testgröße ergibt.</translation>
    </message>
    <message>
      <source>Chainage</source>
      <translation>Stationierung</translation>
    </message>
    <message>
      <source>Along</source>
      <translation>Längs</translation>
    </message>
    <message>
      <source>Across</source>
      <translation>Quer</translation>
    </message>
    <message>
      <source>Along is positive with the chainage, and across to its right. ± is one sigma.</source>
      <translation>Längs ist positiv in Stationierungsrichtung, quer nach rechts davon. ± ist ein Sigma.</translation>
    </message>
    <message>
      <source>Along the axis</source>
      <translation>Entlang der Achse</translation>
    </message>
    <message>
      <source>c is the correction that is added to the transformed point. e is the leave-one-out error: the corrected point minus its target, when the point takes no part in the fit or in the correction.</source>
      <translation>c ist die Korrektur, die zum transformierten Punkt addiert wird. e ist der Kreuzvalidierungsfehler: der korrigierte Punkt minus seine Zielkoordinaten, wenn der Punkt weder in die Einpassung noch in die Korrektur eingeht.</translation>
    </message>
    <message>
      <source>Transformed coordinates</source>
      <translation>Transformierte Koordinaten</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>KBS</translation>
    </message>
    <message>
      <source>Only the first {shown} of {total} are shown here. The output layers hold them all.</source>
      <translation>Hier erscheinen nur die ersten {shown} von {total}. Die Ausgabelayer enthalten alle.</translation>
    </message>
    <message>
      <source>Test statistic</source>
      <translation>Testgröße</translation>
    </message>
    <message>
      <source>Critical value</source>
      <translation>Grenzwert</translation>
    </message>
    <message>
      <source>Page {number} of {count}</source>
      <translation>Seite {number} von {count}</translation>
    </message>
    <message>
      <source>Where points crowd, only the most important have an arrow. No point in alarm is left out.</source>
      <translation>Wo die Punkte dicht liegen, haben nur die wichtigsten einen Pfeil. Kein Punkt mit Alarm wird ausgelassen.</translation>
    </message>
    <message>
      <source>Residuals are enlarged {factor} times.</source>
      <translation>Die Restklaffungen sind {factor}-fach vergrößert.</translation>
    </message>
    <message>
      <source>Movements are enlarged {factor} times.</source>
      <translation>Die Bewegungen sind {factor}-fach vergrößert.</translation>
    </message>
    <message>
      <source>So are the confidence ellipses. Datum points are filled, and object points are hollow.</source>
      <translation>Das gilt auch für die Konfidenzellipsen. Datumspunkte sind gefüllt, Objektpunkte hohl.</translation>
    </message>
    <message>
      <source>Green is up and purple is down.</source>
      <translation>Grün bedeutet aufwärts, Violett abwärts.</translation>
    </message>
    <message>
      <source>A dashed arrow is cut short.</source>
      <translation>Ein gestrichelter Pfeil ist gekürzt.</translation>
    </message>
    <message>
      <source>Displacement across the axis, to the right</source>
      <translation>Verschiebung quer zur Achse, nach rechts</translation>
    </message>
    <message>
      <source>Displacement along the axis</source>
      <translation>Verschiebung längs der Achse</translation>
    </message>
    <message>
      <source>The marks are the points of the last epoch, with whiskers of one sigma. Where several points share a chainage, the lines follow the largest and the smallest value.</source>
      <translation>Die Marken sind die Punkte der letzten Epoche, mit Fehlerbalken von einem Sigma. Wo mehrere Punkte dieselbe Stationierung haben, folgen die Linien dem größten und dem kleinsten Wert.</translation>
    </message>
    <message>
      <source>Profiles</source>
      <translation>Profile</translation>
    </message>
    <message>
      <source>Layer units</source>
      <translation>Layereinheiten</translation>
    </message>
    <message>
      <source>fits</source>
      <translation>passt</translation>
    </message>
    <message>
      <source>does not fit</source>
      <translation>passt nicht</translation>
    </message>
    <message>
      <source>untested</source>
      <translation>ungetestet</translation>
    </message>
    <message>
      <source>stable</source>
      <translation>stabil</translation>
    </message>
    <message>
      <source>unstable</source>
      <translation>instabil</translation>
    </message>
    <message>
      <source>Place and date</source>
      <translation>Ort und Datum</translation>
    </message>
    <message>
      <source>Signature</source>
      <translation>Unterschrift</translation>
    </message>
    <message>
      <source>Warnings: {count}. Read them before you rely on this result.</source>
      <translation>Warnungen: {count}. Lesen Sie sie, bevor Sie sich auf dieses Ergebnis verlassen.</translation>
    </message>
    <message>
      <source>Written by Helmert {version} for QGIS on {date}.</source>
      <translation>Erstellt mit Helmert {version} für QGIS am {date}.</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Layer</translation>
    </message>
    <message>
      <source>Features</source>
      <translation>Objekte</translation>
    </message>
    <message>
      <source>Sigmas</source>
      <translation>Sigmas</translation>
    </message>
    <message>
      <source>Variance</source>
      <translation>Varianz</translation>
    </message>
    <message>
      <source>Estimated from the residuals</source>
      <translation>Aus den Restklaffungen geschätzt</translation>
    </message>
    <message>
      <source>All common points</source>
      <translation>Alle identischen Punkte</translation>
    </message>
    <message>
      <source>Weight field</source>
      <translation>Gewichtsfeld</translation>
    </message>
    <message>
      <source>The coordinates have no CRS. Figures in mm take them as metres.</source>
      <translation>Die Koordinaten haben kein KBS. Für Angaben in mm gelten sie als Meter.</translation>
    </message>
    <message>
      <source>Inputs and settings</source>
      <translation>Eingaben und Einstellungen</translation>
    </message>
    <message>
      <source>A residual is the transformed source minus the target.</source>
      <translation>Eine Restklaffung ist die transformierte Position aus dem Startsystem minus die Position im Zielsystem.</translation>
    </message>
    <message>
      <source>A displacement is the transformed source (the later epoch) minus the target (the reference epoch).</source>
      <translation>Eine Verschiebung ist die transformierte Position aus dem Startsystem (Folgeepoche) minus die Position im Zielsystem (Nullepoche).</translation>
    </message>
    <message>
      <source>The parameters are geocentric, in metres. In the tables, x, y and z of a point's difference are east, north and up, and azimuths run clockwise from true north.</source>
      <translation>Die Parameter sind geozentrisch, in Metern. In den Tabellen stehen x, y und z der Differenz eines Punktes für Ost, Nord und Höhe, und Azimute zählen im Uhrzeigersinn ab geografisch Nord.</translation>
    </message>
    <message>
      <source>x is the first map axis, usually the easting, and y the second. Azimuths run clockwise from grid north. Translations are in the target's unit.</source>
      <translation>x ist die erste Kartenachse, meist der Rechtswert, und y die zweite. Azimute zählen im Uhrzeigersinn ab Gitternord. Translationen haben die Einheit des Zielsystems.</translation>
    </message>
    <message>
      <source>A negative change of height is downwards.</source>
      <translation>Eine negative Höhenänderung ist abwärts gerichtet.</translation>
    </message>
    <message>
      <source>The coordinates are compared as they are, with no transformation.</source>
      <translation>Die Koordinaten werden unverändert verglichen, ohne Transformation.</translation>
    </message>
    <message>
      <source>A positive rotation turns the points counter-clockwise.</source>
      <translation>Eine positive Drehung dreht die Punkte gegen den Uhrzeigersinn.</translation>
    </message>
    <message>
      <source>The equation takes the position-vector angles. With the coordinate-frame angles, use the transposed rotation matrix.</source>
      <translation>Die Gleichung gilt für die Winkel der Ortsvektor-Konvention (Position Vector). Für die der Koordinatenrahmen-Konvention (Coordinate Frame) ist die Drehmatrix zu transponieren.</translation>
    </message>
    <message>
      <source>target ≈ M · source + t</source>
      <translation>Ziel ≈ M · Start + t</translation>
    </message>
    <message>
      <source>Only {shown} of {total} are shown here, the most important first. The output layers hold them all.</source>
      <translation>Hier erscheinen nur {shown} von {total}, die wichtigsten zuerst. Die Ausgabelayer enthalten alle.</translation>
    </message>
    <message>
      <source>ALARM</source>
      <translation>ALARM</translation>
    </message>
    <message>
      <source>warning</source>
      <translation>Warnung</translation>
    </message>
    <message>
      <source>within</source>
      <translation>eingehalten</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Schwellenwert</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <source>Warning limit for heights</source>
      <translation>Warnwert für Höhen</translation>
    </message>
    <message>
      <source>Alarm limit for heights</source>
      <translation>Alarmwert für Höhen</translation>
    </message>
    <message>
      <source>Accurate enough</source>
      <translation>Genau genug</translation>
    </message>
    <message>
      <source>Limits are in mm. A point that has a limit for heights is checked in plan (dxy) and in height (dz) apart. A point is accurate enough if the test would find a movement of the size of its limit.</source>
      <translation>Die Schwellenwerte sind in mm angegeben. Ein Punkt mit einem Schwellenwert für Höhen wird in Lage (dxy) und Höhe (dz) getrennt geprüft. Ein Punkt ist genau genug, wenn der Test eine Bewegung von der Größe seines Schwellenwerts aufdecken würde.</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Warn- und Alarmwerte</translation>
    </message>
    <message>
      <source>object</source>
      <translation>Objekt</translation>
    </message>
    <message>
      <source>removed</source>
      <translation>verworfen</translation>
    </message>
    <message>
      <source>in the fit</source>
      <translation>verwendet</translation>
    </message>
    <message>
      <source>None.</source>
      <translation>Keine.</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Warnungen</translation>
    </message>
    <message>
      <source>Movements</source>
      <translation>Bewegungen</translation>
    </message>
    <message>
      <source>Displacement against time</source>
      <translation>Zeit-Verschiebungs-Diagramme</translation>
    </message>
    <message>
      <source>in height</source>
      <translation>in der Höhe</translation>
    </message>
    <message>
      <source>Total movement</source>
      <translation>Gesamtbewegung</translation>
    </message>
    <message>
      <source>Movement since the epoch before</source>
      <translation>Bewegung seit der Vorepoche</translation>
    </message>
    <message>
      <source>Annual amplitude</source>
      <translation>Jahresamplitude</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>Trend</translation>
    </message>
    <message>
      <source>Lengths are in mm. The total is measured from the reference epoch to each point's last epoch.</source>
      <translation>Längen sind in mm angegeben. Die Gesamtbewegung zählt von der Nullepoche bis zur letzten Epoche jedes Punktes.</translation>
    </message>
    <message>
      <source>A jump happened between the epoch that is named and the point's epoch before.</source>
      <translation>Ein Sprung liegt zwischen der genannten Epoche und der vorherigen Epoche des Punktes.</translation>
    </message>
    <message>
      <source>Jumps</source>
      <translation>Sprünge</translation>
    </message>
    <message>
      <source>First unstable</source>
      <translation>Instabil ab</translation>
    </message>
    <message>
      <source>Epochs</source>
      <translation>Epochen</translation>
    </message>
    <message>
      <source>Outliers</source>
      <translation>Ausreißer</translation>
    </message>
    <message>
      <source>Velocities and their standard deviations are in mm a year. Where the trend is not a steady rate, the velocity is only a mean.</source>
      <translation>Geschwindigkeiten und ihre Standardabweichungen sind in mm pro Jahr angegeben. Ist der Trend nicht linear, ist die Geschwindigkeit nur ein Mittelwert.</translation>
    </message>
    <message>
      <source>passed</source>
      <translation>bestanden</translation>
    </message>
    <message>
      <source>failed</source>
      <translation>nicht bestanden</translation>
    </message>
    <message>
      <source>Global test</source>
      <translation>Globaltest</translation>
    </message>
    <message>
      <source>Only the {count} epochs that fit worst are listed.</source>
      <translation>Aufgeführt sind nur die {count} Epochen, die am schlechtesten passen.</translation>
    </message>
    <message>
      <source>The band about the model is as wide as a displacement's confidence interval at {level} %.</source>
      <translation>Das Band um das Modell ist so breit wie das Konfidenzintervall einer Verschiebung bei {level} %.</translation>
    </message>
    <message>
      <source>The whiskers are one sigma. A diamond marks a significant value, and a ring a limit that is reached.</source>
      <translation>Die Fehlerbalken zeigen ein Sigma. Eine Raute markiert einen signifikanten Wert, ein Ring einen erreichten Schwellenwert.</translation>
    </message>
    <message>
      <source>{size} since {epoch}</source>
      <translation>{size} seit {epoch}</translation>
    </message>
    <message>
      <source>{size} in all</source>
      <translation>insgesamt {size}</translation>
    </message>
    <message>
      <source>jump of {size} at {epoch}</source>
      <translation>Sprung von {size} in Epoche {epoch}</translation>
    </message>
    <message>
      <source>steady rate</source>
      <translation>linear</translation>
    </message>
    <message>
      <source>jump</source>
      <translation>Sprung</translation>
    </message>
    <message>
      <source>acceleration</source>
      <translation>beschleunigt</translation>
    </message>
    <message>
      <source>irregular</source>
      <translation>unregelmäßig</translation>
    </message>
    <message>
      <source>known, not significant</source>
      <translation>bekannt, nicht signifikant</translation>
    </message>
    <message>
      <source>unconfirmed</source>
      <translation>unbestätigt</translation>
    </message>
    <message>
      <source>known</source>
      <translation>bekannt</translation>
    </message>
    <message>
      <source>found</source>
      <translation>gefunden</translation>
    </message>
    <message>
      <source>Epochs: {count}, from {first} to {last}.</source>
      <translation>Epochen: {count}, von {first} bis {last}.</translation>
    </message>
    <message>
      <source>An annual cycle does not make a point unstable. Its amplitude: {points}.</source>
      <translation>Ein Jahresgang macht einen Punkt nicht instabil. Seine Amplitude: {points}.</translation>
    </message>
    <message>
      <source>Readings that are marked as outliers: {count}.</source>
      <translation>Als Ausreißer markierte Messwerte: {count}.</translation>
    </message>
    <message>
      <source>{id} moved {size} at {epoch}</source>
      <translation>{id} hat sich in Epoche {epoch} um {size} bewegt</translation>
    </message>
    <message>
      <source>Unconfirmed jump in the last epoch: {points}. Measure again to tell it from a bad reading.</source>
      <translation>Unbestätigter Sprung in der letzten Epoche: {points}. Messen Sie erneut, um ihn von einer Fehlmessung zu unterscheiden.</translation>
    </message>
    <message>
      <source>The reading that these points are counted from is taken as an outlier, and their model stands in for it: {points}. If they really moved so much then, that movement is left out.</source>
      <translation>Der Messwert, ab dem diese Punkte zählen, gilt als Ausreißer, und ihr Modell tritt an seine Stelle: {points}. Haben sie sich damals wirklich so stark bewegt, bleibt diese Bewegung unberücksichtigt.</translation>
    </message>
    <message>
      <source>The true sigmas are estimated at {ratio} times the stated ones.</source>
      <translation>Die wahren Sigmas sind nach der Schätzung {ratio}-mal so groß wie die angegebenen.</translation>
    </message>
    <message>
      <source>The epochs are too few to show seasons or the kind of noise. A velocity is the slope of a straight line through a point's positions, and its standard deviation follows from the sigmas.</source>
      <translation>Die Epochen sind zu wenige, um Jahreszeiten oder die Art des Rauschens zu zeigen. Eine Geschwindigkeit ist die Steigung einer Geraden durch die Positionen eines Punktes, und ihre Standardabweichung folgt aus den Sigmas.</translation>
    </message>
    <message>
      <source>Of {total} points, the model has an annual wave for {annual}, a semi-annual wave for {semiannual}, known jumps for {known} and found jumps for {found}. A velocity is the mean rate without these.</source>
      <translation>Punkte insgesamt: {total}. Das Modell enthält bei {annual} davon eine jährliche Schwingung, bei {semiannual} eine halbjährliche, bei {known} bekannte Sprünge und bei {found} gefundene Sprünge. Eine Geschwindigkeit ist die mittlere Rate ohne diese Anteile.</translation>
    </message>
    <message>
      <source>The epochs do not cover a year well enough to show the seasons, so these may look like movement.</source>
      <translation>Die Epochen decken ein Jahr nicht gut genug ab, um saisonale Anteile zu erkennen, daher können diese wie Bewegung aussehen.</translation>
    </message>
    <message>
      <source>White and flicker noise is estimated for {count} points. A coordinate usually scatters by {size}, and flicker noise makes the sigma of a velocity {ratio} times as large.</source>
      <translation>Punkte, für die weißes Rauschen und Flickerrauschen geschätzt werden: {count}. Eine Koordinate streut meist um {size}, und das Flickerrauschen macht das Sigma einer Geschwindigkeit {ratio}-mal so groß.</translation>
    </message>
    <message>
      <source>White noise as the sigmas state is assumed for {count} points.</source>
      <translation>Punkte, für die weißes Rauschen gemäß den Sigmas angenommen wird: {count}.</translation>
    </message>
    <message>
      <source>The datum of all epochs: {ids}.</source>
      <translation>Datumspunkte aller Epochen: {ids}.</translation>
    </message>
    <message>
      <source>{id}: jump of {size} at {epoch} ({kind}).</source>
      <translation>{id}: Sprung von {size} in Epoche {epoch} ({kind}).</translation>
    </message>
    <message>
      <source>{id}: {movement}. First unstable epoch: {epoch}.</source>
      <translation>{id}: {movement}. Erste instabile Epoche: {epoch}.</translation>
    </message>
    <message>
      <source>Unstable points: {count} of {total}.</source>
      <translation>Instabile Punkte: {count} von {total}.</translation>
    </message>
    <message>
      <source>No point could be tested, so a movement of any size could have been missed.</source>
      <translation>Kein Punkt konnte getestet werden, daher kann eine beliebig große Bewegung unerkannt geblieben sein.</translation>
    </message>
    <message>
      <source>The test finds no single point unstable. Points tested: {count}.</source>
      <translation>Der Test weist keinen einzelnen Punkt als instabil aus. Getestete Punkte: {count}.</translation>
    </message>
    <message>
      <source>No movement was found. Points tested: {count}.</source>
      <translation>Es wurde keine Bewegung festgestellt. Getestete Punkte: {count}.</translation>
    </message>
    <message>
      <source>Other unstable points: {points}.</source>
      <translation>Weitere instabile Punkte: {points}.</translation>
    </message>
    <message>
      <source>Untested points ({count}): {ids}.</source>
      <translation>Ungetestete Punkte ({count}): {ids}.</translation>
    </message>
    <message>
      <source>ALARM. Points at or over the alarm limit: {count}.</source>
      <translation>ALARM. Punkte, die den Alarmwert erreichen oder überschreiten: {count}.</translation>
    </message>
    <message>
      <source>Points at or over the warning limit: {count}.</source>
      <translation>Punkte, die den Warnwert erreichen oder überschreiten: {count}.</translation>
    </message>
    <message>
      <source>Points that are not accurate enough to check their limit: {count}.</source>
      <translation>Punkte, die für die Prüfung ihres Schwellenwerts zu ungenau sind: {count}.</translation>
    </message>
    <message>
      <source>In alarm: {points}.</source>
      <translation>Mit Alarm: {points}.</translation>
    </message>
    <message>
      <source>At the warning level: {points}.</source>
      <translation>Auf Warnstufe: {points}.</translation>
    </message>
    <message>
      <source>No point has reached its limit.</source>
      <translation>Kein Punkt hat seinen Schwellenwert erreicht.</translation>
    </message>
    <message>
      <source>Not accurate enough for the limit: {ids}.</source>
      <translation>Zu ungenau für den Schwellenwert: {ids}.</translation>
    </message>
    <message>
      <source>Not checked against a limit: {ids}.</source>
      <translation>Gegen keinen Schwellenwert geprüft: {ids}.</translation>
    </message>
    <message>
      <source>At some points, a movement of any size could have been missed.</source>
      <translation>An manchen Punkten kann eine beliebig große Bewegung unerkannt geblieben sein.</translation>
    </message>
    <message>
      <source>A movement of up to {size} could have been missed.</source>
      <translation>Eine Bewegung von bis zu {size} kann unerkannt geblieben sein.</translation>
    </message>
    <message>
      <source>The smallest movement that the test reliably finds is between {low} and {high} mm, depending on the point.</source>
      <translation>Die kleinste Bewegung, die der Test zuverlässig aufdeckt, liegt je nach Punkt zwischen {low} und {high} mm.</translation>
    </message>
    <message>
      <source>The smallest movement that the test reliably finds is {low} mm.</source>
      <translation>Die kleinste Bewegung, die der Test zuverlässig aufdeckt, beträgt {low} mm.</translation>
    </message>
    <message>
      <source>In one direction, the test cannot check these points: {ids}.</source>
      <translation>In einer Richtung kann der Test diese Punkte nicht kontrollieren: {ids}.</translation>
    </message>
    <message>
      <source>This is an input file of GNU Gama, with observations that are not adjusted yet. Adjust it with gama-local and its option --xml, and choose the result.</source>
      <translation>Dies ist eine Eingabedatei von GNU Gama mit noch nicht ausgeglichenen Beobachtungen. Gleichen Sie sie mit gama-local und der Option --xml aus, und wählen Sie das Ergebnis.</translation>
    </message>
    <message>
      <source>Gama could not adjust this network: {reason}. Correct its input, and adjust it again.</source>
      <translation>Gama konnte dieses Netz nicht ausgleichen: {reason}. Berichtigen Sie die Eingabe, und gleichen Sie es erneut aus.</translation>
    </message>
    <message>
      <source>Gama's axes “{axes}” were turned so that x is east and y is north.</source>
      <translation>Die Achsen „{axes}“ von Gama wurden so umgestellt, dass x Ost und y Nord ist.</translation>
    </message>
    <message>
      <source>The adjustment has scaled the matrix by its a posteriori variance.</source>
      <translation>Die Ausgleichung hat die Matrix mit ihrer Varianz a posteriori skaliert.</translation>
    </message>
    <message>
      <source>Gama wrote only a band of the matrix, so the correlations between the points are lost, and points may be judged wrongly. Adjust again with --cov-band -1.</source>
      <translation>Gama hat nur ein Band der Matrix geschrieben, daher fehlen die Korrelationen zwischen den Punkten, und Punkte können falsch beurteilt werden. Gleichen Sie erneut mit --cov-band -1 aus.</translation>
    </message>
    <message>
      <source>JAG3D exports two files, and {name} is missing. Keep both in one folder, under one name.</source>
      <translation>JAG3D exportiert zwei Dateien, und {name} fehlt. Legen Sie beide unter demselben Namen in denselben Ordner.</translation>
    </message>
    <message>
      <source>The file holds a covariance matrix but no coordinates. Import the coordinates from their own list, and give this file to the analysis as the covariance matrix.</source>
      <translation>Die Datei enthält eine Kovarianzmatrix, aber keine Koordinaten. Importieren Sie die Koordinaten aus ihrer eigenen Liste, und geben Sie diese Datei in der Analyse als Kovarianzmatrix an.</translation>
    </message>
    <message>
      <source>The matrix has a negative variance for these points: {ids}. Export the file again.</source>
      <translation>Die Matrix hat für diese Punkte eine negative Varianz: {ids}. Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
      <source>The file has no covariance matrix, so its points are taken as independent.</source>
      <translation>Die Datei hat keine Kovarianzmatrix, daher gelten ihre Punkte als unabhängig.</translation>
    </message>
    <message>
      <source>The file gives {id} the sigma {stated} m beside its coordinate, but {found} m in the matrix. The matrix is used. Ask the file's author which is right.</source>
      <translation>Die Datei nennt für {id} neben der Koordinate das Sigma {stated} m, in der Matrix aber {found} m. Verwendet wird die Matrix. Fragen Sie den Urheber der Datei, was richtig ist.</translation>
    </message>
    <message>
      <source>The INFO matrix is singular, or has more than {limit} unknowns, and cannot be inverted. Export the solution with a COVA matrix.</source>
      <translation>Die INFO-Matrix ist singulär oder hat mehr als {limit} Unbekannte und lässt sich nicht invertieren. Exportieren Sie die Lösung mit einer COVA-Matrix.</translation>
    </message>
    <message>
      <source>Line {line} has {count} terms where a matrix of {size} rows needs {expected}: “{text}”. Give the full matrix or one triangle, with one line for each coordinate.</source>
      <translation>Die Zahl der Elemente in Zeile {line} ist {count}, eine Matrix der Ordnung {size} braucht dort aber {expected}: „{text}“. Geben Sie die volle Matrix oder ein Dreieck an, mit einer Zeile je Koordinate.</translation>
    </message>
    <message>
      <source>The file cannot be read as {encoding}. Give its true ENCODING, or save it again as UTF-8.</source>
      <translation>Die Datei lässt sich nicht als {encoding} lesen. Geben Sie unter ENCODING die richtige Kodierung an, oder speichern Sie die Datei neu als UTF-8.</translation>
    </message>
    <message>
      <source>The file does not state its encoding, and {encoding} was assumed. Line {line} then reads “{text}”. If its letters are wrong, set ENCODING.</source>
      <translation>Die Datei nennt ihre Kodierung nicht; angenommen wurde {encoding}. Zeile {line} lautet dann „{text}“. Sind die Buchstaben falsch, setzen Sie ENCODING.</translation>
    </message>
    <message>
      <source>Cannot read {path} as a DXF drawing: {reason}. Save it as DXF from a CAD program.</source>
      <translation>{path} kann nicht als DXF-Zeichnung gelesen werden: {reason}. Speichern Sie die Datei in einem CAD-Programm als DXF.</translation>
    </message>
    <message>
      <source>The file names no unit, so its coordinates are taken as they stand.</source>
      <translation>Die Datei nennt keine Einheit, daher werden ihre Koordinaten unverändert übernommen.</translation>
    </message>
    <message>
      <source>These points were switched off in the Georeferencer, and have 0 in the field enable: {ids}.</source>
      <translation>Diese Punkte waren in der Georeferenzierung ausgeschaltet und haben im Feld enable den Wert 0: {ids}.</translation>
    </message>
    <message>
      <source>LandXML has the northing first. A few programs break this rule, so check a point that you know.</source>
      <translation>LandXML nennt den Hochwert zuerst. Einige Programme halten sich nicht daran; prüfen Sie daher einen Punkt, den Sie kennen.</translation>
    </message>
    <message>
      <source>The times are in {system}, as in the file.</source>
      <translation>Die Zeiten sind in {system} angegeben, wie in der Datei.</translation>
    </message>
    <message>
      <source>The heights are above the geoid, not above the ellipsoid.</source>
      <translation>Die Höhen beziehen sich auf das Geoid, nicht auf das Ellipsoid.</translation>
    </message>
    <message>
      <source>This {format} file holds raw observations only, and no coordinates. Adjust them first, for example with GNU Gama or JAG3D, and import the result.</source>
      <translation>Diese {format}-Datei enthält nur Rohbeobachtungen und keine Koordinaten. Gleichen Sie sie zuerst aus, etwa mit GNU Gama oder JAG3D, und importieren Sie das Ergebnis.</translation>
    </message>
    <message>
      <source>This {format} file holds no coordinates. Export it again with its points.</source>
      <translation>Diese {format}-Datei enthält keine Koordinaten. Exportieren Sie sie erneut mit ihren Punkten.</translation>
    </message>
    <message>
      <source>These points have no stored coordinates, and were left out ({count}): {ids}. Compute or adjust them first if you need them.</source>
      <translation>Diese Punkte haben keine gespeicherten Koordinaten und wurden ausgelassen ({count}): {ids}. Wenn Sie sie brauchen, berechnen Sie sie zuerst, oder gleichen Sie sie aus.</translation>
    </message>
    <message>
      <source>The positions in these lines are not fixed solutions, and may be off by far more than their sigmas ({count}): {lines}. Filter them out before an analysis.</source>
      <translation>Die Positionen in diesen Zeilen sind keine Fixed-Lösungen und können weit stärker abweichen, als ihre Sigmas angeben ({count}): {lines}. Filtern Sie sie vor einer Analyse heraus.</translation>
    </message>
    <message>
      <source>The file is too large for a coordinate list. The limits are {size} MB, {lines} lines, {columns} columns and {length} characters in a line. Split the file, or load it with QGIS's Data Source Manager.</source>
      <translation>Die Datei ist zu groß für eine Koordinatenliste. Die Grenzen sind {size} MB, {lines} Zeilen, {columns} Spalten und {length} Zeichen je Zeile. Teilen Sie die Datei, oder laden Sie sie mit der Datenquellenverwaltung von QGIS.</translation>
    </message>
    <message>
      <source>The file is damaged, or is neither text nor a workbook. Save it again as CSV or xlsx.</source>
      <translation>Die Datei ist beschädigt oder weder Text noch eine Arbeitsmappe. Speichern Sie sie neu als CSV oder xlsx.</translation>
    </message>
    <message>
      <source>Line {line} is not valid {format}: “{text}”. Correct or delete the line, or export the file again.</source>
      <translation>Zeile {line} ist kein gültiges {format}: „{text}“. Berichtigen oder löschen Sie die Zeile, oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
      <source>Line {line} has “{value}” in column {column}, which cannot be a {axis}: “{text}”. Correct the value, or set COLUMNS or ANGLES.</source>
      <translation>Zeile {line} hat „{value}“ in Spalte {column}, was keine {axis} sein kann: „{text}“. Berichtigen Sie den Wert, oder setzen Sie COLUMNS oder ANGLES.</translation>
    </message>
    <message>
      <source>longitude</source>
      <translation>geografische Länge</translation>
    </message>
    <message>
      <source>latitude</source>
      <translation>geografische Breite</translation>
    </message>
    <message>
      <source>The angle “{text}” in line {line} was read as {value} degrees.</source>
      <translation>Der Winkel „{text}“ in Zeile {line} wurde als {value} Grad gelesen.</translation>
    </message>
    <message>
      <source>The header names latitude and longitude, but “{text}” is no angle. It was read as a length.</source>
      <translation>Die Kopfzeile nennt geografische Breite und Länge, aber „{text}“ ist kein Winkel. Der Wert wurde als Längenmaß gelesen.</translation>
    </message>
    <message>
      <source>The coordinates were read as decimal numbers, but they may be DD.MMSS: in all of them, as in “{text}”, the minutes and seconds would be under 60. Set ANGLES to say which they are.</source>
      <translation>Die Koordinaten wurden als Dezimalzahlen gelesen, können aber DD.MMSS sein: In allen lägen, wie in „{text}“, die Minuten und Sekunden unter 60. Geben Sie mit ANGLES an, was zutrifft.</translation>
    </message>
    <message>
      <source>These points have no coordinates in columns {east} and {north}, and were left out: {ids}.</source>
      <translation>Diese Punkte haben in den Spalten {east} und {north} keine Koordinaten und wurden ausgelassen: {ids}.</translation>
    </message>
    <message>
      <source>Column {column} was read as the height. If it is a code or a standard deviation, set COLUMNS.</source>
      <translation>Spalte {column} wurde als Höhe gelesen. Ist sie ein Code oder eine Standardabweichung, setzen Sie COLUMNS.</translation>
    </message>
    <message>
      <source>Line {line} seems to hold two systems side by side: “{text}”. Import the list once for each, with COLUMNS set to {first} and to {second}. Write y before x where north comes first.</source>
      <translation>Zeile {line} scheint zwei Systeme nebeneinander zu enthalten: „{text}“. Importieren Sie die Liste für jedes einmal, mit COLUMNS auf {first} und auf {second}. Schreiben Sie y vor x, wo Nord zuerst steht.</translation>
    </message>
    <message>
      <source>Line {line} seems to name epochs, but gives no dates: “{text}”. Write the date into the name of each column, such as 2024-03-31. To import one epoch, set COLUMNS, such as id,z or id,-,z for heights.</source>
      <translation>Zeile {line} scheint Epochen zu nennen, gibt aber keine Zeitpunkte an: „{text}“. Schreiben Sie den Zeitpunkt in den Namen jeder Spalte, etwa 2024-03-31. Um eine einzelne Epoche zu importieren, setzen Sie COLUMNS, für Höhen etwa auf id,z oder id,-,z.</translation>
    </message>
    <message>
      <source>Several tabs in a row were read as one. Check that the values are in the right columns.</source>
      <translation>Mehrere aufeinanderfolgende Tabulatoren wurden als einer gelesen. Prüfen Sie, ob die Werte in den richtigen Spalten stehen.</translation>
    </message>
    <message>
      <source>The points in these lines have no height, and get none: {lines}.</source>
      <translation>Die Punkte in diesen Zeilen haben keine Höhe und erhalten auch keine: {lines}.</translation>
    </message>
    <message>
      <source>The list was read from the sheet “{sheet}”.</source>
      <translation>Die Liste wurde aus dem Blatt „{sheet}“ gelesen.</translation>
    </message>
    <message>
      <source>spaces</source>
      <translation>Leerzeichen</translation>
    </message>
    <message>
      <source>tabs</source>
      <translation>Tabulatoren</translation>
    </message>
    <message>
      <source>Columns are separated by {separator}.</source>
      <translation>Die Spalten sind durch {separator} getrennt.</translation>
    </message>
    <message>
      <source>Column {east} was assumed to be east and column {north} north. Many countries call north X, and PNEZD files put it first. If this list has them the other way round, set COLUMNS to {swapped}.</source>
      <translation>Spalte {east} wurde als Ost und Spalte {north} als Nord angenommen. In vielen Ländern heißt Nord X, und PNEZD-Dateien nennen es zuerst. Ist es in dieser Liste umgekehrt, setzen Sie COLUMNS auf {swapped}.</translation>
    </message>
    <message>
      <source>The table has one row for each point and epoch. Epochs: {epochs}.</source>
      <translation>Die Tabelle hat eine Zeile je Punkt und Epoche. Epochen: {epochs}.</translation>
    </message>
    <message>
      <source>east (x)</source>
      <translation>Ost (x)</translation>
    </message>
    <message>
      <source>north (y)</source>
      <translation>Nord (y)</translation>
    </message>
    <message>
      <source>height (z)</source>
      <translation>Höhe (z)</translation>
    </message>
    <message>
      <source>attribute</source>
      <translation>Attribut</translation>
    </message>
    <message>
      <source>The columns were read as: {columns}.</source>
      <translation>Die Spalten wurden gelesen als: {columns}.</translation>
    </message>
    <message>
      <source>The list has no ID column, so the points were numbered from 1. If it has one, set COLUMNS.</source>
      <translation>Die Liste hat keine Spalte mit Punktnummern, daher wurden die Punkte ab 1 nummeriert. Hat sie doch eine, setzen Sie COLUMNS.</translation>
    </message>
    <message>
      <source>The ID is missing or repeated in these lines: {lines}.</source>
      <translation>In diesen Zeilen fehlt die Punktnummer oder wiederholt sich: {lines}.</translation>
    </message>
    <message>
      <source>COLUMNS is “{columns}”, but it must name x and y once each, or z alone, and the list has {count} columns. Write one of id, x, y, z, sx, sy, sz or - for each column, such as id,y,x,z.</source>
      <translation>COLUMNS ist „{columns}“, muss aber x und y je einmal oder z allein nennen, und die Spaltenzahl der Liste ist {count}. Schreiben Sie für jede Spalte eines von id, x, y, z, sx, sy, sz oder -, etwa id,y,x,z.</translation>
    </message>
    <message>
      <source>Line {line} does not fit the columns of the list: “{text}”. Look for a missing value or a stray separator. If the line is not a point, delete it or begin it with #.</source>
      <translation>Zeile {line} passt nicht zu den Spalten der Liste: „{text}“. Suchen Sie nach einem fehlenden Wert oder einem überzähligen Trennzeichen. Ist die Zeile kein Punkt, löschen Sie sie oder beginnen Sie sie mit #.</translation>
    </message>
    <message>
      <source>Line {line} does not show for certain which column is which: “{text}”. Give the columns in order in COLUMNS, such as id,x,y,z,sx,sy, where x is east, y is north and - is any other column.</source>
      <translation>Zeile {line} lässt nicht sicher erkennen, welche Spalte welche ist: „{text}“. Geben Sie die Spaltenfolge in COLUMNS an, etwa id,x,y,z,sx,sy; dabei ist x Ost, y Nord und - jede andere Spalte.</translation>
    </message>
    <message>
      <source>These lines give points far from all others. Check their values: {lines}.</source>
      <translation>Diese Zeilen ergeben Punkte weit abseits aller anderen. Prüfen Sie ihre Werte: {lines}.</translation>
    </message>
    <message>
      <source>The file holds no points. A list needs one line a point, such as 101;5000.12;7000.34.</source>
      <translation>Die Datei enthält keine Punkte. Eine Liste braucht eine Zeile je Punkt, etwa 101;5000.12;7000.34.</translation>
    </message>
    <message>
      <source>These lines were not read as points: {lines}.</source>
      <translation>Diese Zeilen wurden nicht als Punkte gelesen: {lines}.</translation>
    </message>
    <message>
      <source>Column {column} was read as the epoch. If it is a coordinate, set COLUMNS.</source>
      <translation>Spalte {column} wurde als Epoche gelesen. Ist sie eine Koordinate, setzen Sie COLUMNS.</translation>
    </message>
    <message>
      <source>Column {column} was read as a coordinate, but it may hold decimal years. If so, set COLUMNS.</source>
      <translation>Spalte {column} wurde als Koordinate gelesen, kann aber Dezimaljahre enthalten. Falls ja, setzen Sie COLUMNS.</translation>
    </message>
    <message>
      <source>The standard deviations in {columns} were converted to {unit}, the unit of the coordinates. In the analysis, leave their unit at layer units.</source>
      <translation>Die Standardabweichungen in {columns} wurden in {unit} umgerechnet, die Einheit der Koordinaten. Belassen Sie ihre Einheit in der Analyse bei Layereinheiten.</translation>
    </message>
    <message>
      <source>The list says {text}, but those values were not converted. The layer's unit is taken as {unit}.</source>
      <translation>Die Liste nennt {text}, diese Werte wurden aber nicht umgerechnet. Als Einheit des Layers gilt {unit}.</translation>
    </message>
    <message>
      <source>Line {line} has “{value}” in column {column}, where a number must be: “{text}”. Correct the value, set COLUMNS, or begin the line with # to leave it out.</source>
      <translation>Zeile {line} hat „{value}“ in Spalte {column}, wo eine Zahl stehen muss: „{text}“. Berichtigen Sie den Wert, setzen Sie COLUMNS, oder beginnen Sie die Zeile mit #, um sie auszulassen.</translation>
    </message>
    <message>
      <source>Line {line} has “{value}” and line {other_line} has “{other}”, so a point or comma may mark decimals or thousands. Use one decimal mark throughout.</source>
      <translation>Zeile {line} hat „{value}“ und Zeile {other_line} hat „{other}“, sodass Punkt oder Komma Dezimalstellen oder Tausender abtrennen können. Verwenden Sie durchgehend dasselbe Dezimalzeichen.</translation>
    </message>
    <message>
      <source>The decimal mark is “{mark}”: “{text}” in line {line} was read as {value}.</source>
      <translation>Das Dezimalzeichen ist „{mark}“: „{text}“ in Zeile {line} wurde als {value} gelesen.</translation>
    </message>
    <message>
      <source>If the columns with dates hold the heights of epochs, set COLUMNS to {columns}.</source>
      <translation>Wenn die Spalten mit Zeitangaben die Höhen von Epochen enthalten, setzen Sie COLUMNS auf {columns}.</translation>
    </message>
    <message>
      <source>These columns have no readable date in their name, and were kept as attributes: {columns}.</source>
      <translation>Diese Spalten haben keine lesbare Zeitangabe im Namen und wurden als Attribute übernommen: {columns}.</translation>
    </message>
    <message>
      <source>This QGIS cannot read {format} workbooks. Save the sheet as CSV.</source>
      <translation>Dieses QGIS kann keine {format}-Arbeitsmappen lesen. Speichern Sie das Blatt als CSV.</translation>
    </message>
    <message>
      <source>The workbook has no data on a sheet named “{sheet}”. Set SHEET to one of these: {sheets}.</source>
      <translation>Die Arbeitsmappe hat keine Daten auf einem Blatt namens „{sheet}“. Setzen Sie SHEET auf eines von diesen: {sheets}.</translation>
    </message>
    <message>
      <source>Only the sheet “{sheet}” was read. To read another, set SHEET to one of these: {sheets}.</source>
      <translation>Nur das Blatt „{sheet}“ wurde gelesen. Um ein anderes zu lesen, setzen Sie SHEET auf eines von diesen: {sheets}.</translation>
    </message>
    <message>
      <source>Cannot read the parameter file {path}: {reason}. Check its path.</source>
      <translation>Die Parameterdatei {path} kann nicht gelesen werden: {reason}. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
      <source>The parameter file {path} has format version {version}, which is newer than this plugin reads. Update the plugin.</source>
      <translation>Die Parameterdatei {path} hat die Formatversion {version}, die für diese Erweiterung zu neu ist. Aktualisieren Sie die Erweiterung.</translation>
    </message>
    <message>
      <source>The file {path} is damaged, or is no parameter file of this plugin (at: {part}). Choose the file that a fit wrote, or run the fit again.</source>
      <translation>Die Datei {path} ist beschädigt oder keine Parameterdatei dieser Erweiterung (bei: {part}). Wählen Sie die Datei, die eine Einpassung geschrieben hat, oder wiederholen Sie die Einpassung.</translation>
    </message>
    <message>
      <source>The file has the format {format}, but it was read as a plain list because COLUMNS is set.</source>
      <translation>Die Datei hat das Format {format}, wurde aber als einfache Liste gelesen, weil COLUMNS gesetzt ist.</translation>
    </message>
    <message>
      <source>COLUMNS does not fit this file, and was not used.</source>
      <translation>COLUMNS passt nicht zu dieser Datei und wurde nicht verwendet.</translation>
    </message>
    <message>
      <source>The file has the format {format}.</source>
      <translation>Die Datei hat das Format {format}.</translation>
    </message>
    <message>
      <source>These IDs are repeated, and all their rows were kept: {ids}.</source>
      <translation>Diese Punktnummern wiederholen sich, und alle ihre Zeilen wurden behalten: {ids}.</translation>
    </message>
    <message>
      <source>These points have no height, and get none: {ids}.</source>
      <translation>Diese Punkte haben keine Höhe und erhalten auch keine: {ids}.</translation>
    </message>
    <message>
      <source>The {format} file is incomplete or damaged (at: {part}). Export the file again.</source>
      <translation>Die {format}-Datei ist unvollständig oder beschädigt (bei: {part}). Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
      <source>Cannot read {path}: {reason}. Check the path, and close any program that uses the file.</source>
      <translation>{path} kann nicht gelesen werden: {reason}. Prüfen Sie den Pfad, und schließen Sie Programme, die die Datei verwenden.</translation>
    </message>
    <message>
      <source>The encoding is {encoding}.</source>
      <translation>Die Kodierung ist {encoding}.</translation>
    </message>
    <message>
      <source>Line {line} has the XML entity “{name}”, and entities are not read. Export the file again.</source>
      <translation>Zeile {line} enthält die XML-Entität „{name}“, und Entitäten werden nicht gelesen. Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
      <source>An axis needs points with a position in plan, and these have none. Clear the axis.</source>
      <translation>Eine Achse braucht Punkte mit Lagekoordinaten, und diese haben keine. Entfernen Sie die Achse.</translation>
    </message>
    <message>
      <source>The axis “{layer}” lies far from every point. Check the CRS of both layers.</source>
      <translation>Die Achse „{layer}“ liegt weit von allen Punkten entfernt. Prüfen Sie das KBS beider Layer.</translation>
    </message>
    <message>
      <source>The axis “{layer}” must be one connected line. Select one line, or join its parts.</source>
      <translation>Die Achse „{layer}“ muss eine einzige zusammenhängende Linie sein. Wählen Sie eine Linie aus, oder verbinden Sie ihre Teile.</translation>
    </message>
    <message>
      <source>“{layer}” is a table with no geometry, so only its heights can be analysed. Choose a height model, or make points of it with “Import coordinate list” (helmert:import).</source>
      <translation>„{layer}“ ist eine Tabelle ohne Geometrie, daher lassen sich nur ihre Höhen analysieren. Wählen Sie ein Höhenmodell, oder erzeugen Sie daraus Punkte mit „Koordinatenliste importieren“ (helmert:import).</translation>
    </message>
    <message>
      <source>A geocentric fit needs a 3D model. Choose one, or switch the geocentric option off.</source>
      <translation>Eine geozentrische Einpassung braucht ein 3D-Modell. Wählen Sie eines, oder schalten Sie die geozentrische Option aus.</translation>
    </message>
    <message>
      <source>“{model}” needs Z to be the vertical, which it is not in a geocentric fit or in degrees. Use layers in a projected CRS, or choose “Helmert 3D”.</source>
      <translation>„{model}“ setzt voraus, dass Z die Lotrichtung ist, was bei einer geozentrischen Einpassung oder bei Layern in Grad nicht zutrifft. Verwenden Sie Layer in einem projizierten KBS, oder wählen Sie „Helmert 3D“.</translation>
    </message>
    <message>
      <source>“{model}” compares the coordinates as they are, but the layers differ in CRS ({source} and {target}). Bring them into one CRS, or choose a model that fits a transformation.</source>
      <translation>„{model}“ vergleicht die Koordinaten unverändert, die Layer haben aber verschiedene KBS ({source} und {target}). Bringen Sie sie in dasselbe KBS, oder wählen Sie ein Modell, das eine Transformation bestimmt.</translation>
    </message>
    <message>
      <source>“{layer}” is geocentric, so displacements and sigmas are along X, Y and Z. For east, north and up, convert it to degrees with ogr2ogr. “Reproject layer” gets geocentric layers wrong.</source>
      <translation>„{layer}“ ist geozentrisch, daher beziehen sich Verschiebungen und Sigmas auf X, Y und Z. Rechnen Sie den Layer für Ost, Nord und Höhe mit ogr2ogr in Grad um. „Layer reprojizieren“ rechnet geozentrische Layer falsch um.</translation>
    </message>
    <message>
      <source>Lengths in {crs} are {scale} times the true ones here, and so are the displacements. Reproject the layers to a CRS made for surveying.</source>
      <translation>Längen in {crs} sind hier {scale}-mal so groß wie die wahren, ebenso die Verschiebungen. Reprojizieren Sie die Layer in ein für die Vermessung geeignetes KBS.</translation>
    </message>
    <message>
      <source>These points of “{layer}” have no Z, which the model needs: {ids}. Name a height field under Advanced, give them heights, leave them out, or choose a 2D model.</source>
      <translation>Diese Punkte von „{layer}“ haben kein Z, das das Modell benötigt: {ids}. Geben Sie unter „Fortgeschrittene Parameter“ ein Höhenfeld an, ergänzen Sie Höhen, lassen Sie die Punkte weg, oder wählen Sie ein 2D-Modell.</translation>
    </message>
    <message>
      <source>These points of “{layer}” lie outside its CRS {crs}: {ids}. Check the CRS and the order of the axes.</source>
      <translation>Diese Punkte von „{layer}“ liegen außerhalb des KBS {crs}: {ids}. Prüfen Sie das KBS und die Achsenreihenfolge.</translation>
    </message>
    <message>
      <source>The coordinates of “{layer}” look like degrees. If they are, assign their CRS: taken as lengths they give wrong results.</source>
      <translation>Die Koordinaten von „{layer}“ sehen nach Gradwerten aus. Falls ja, weisen Sie ihr KBS zu: Als Längen gelesen liefern sie falsche Ergebnisse.</translation>
    </message>
    <message>
      <source>The points have heights, which this model does not test: a settlement goes unseen. To test them, choose “Levelled Helmert 3D” or another 3D model, or run again with “Height shift”.</source>
      <translation>Die Punkte haben Höhen, die dieses Modell nicht testet: Eine Setzung bleibt unerkannt. Um sie zu testen, wählen Sie „Helmert 3D horizontiert“ oder ein anderes 3D-Modell, oder rechnen Sie noch einmal mit „Höhenversatz“.</translation>
    </message>
    <message>
      <source>The positions in plan differ between the epochs, and this model does not test them. To test them, choose a 2D or a 3D model.</source>
      <translation>Die Lagekoordinaten unterscheiden sich zwischen den Epochen, und dieses Modell testet sie nicht. Um sie zu testen, wählen Sie ein 2D- oder ein 3D-Modell.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” cannot be read. {reason}</source>
      <translation>Die Kovarianzmatrix „{name}“ kann nicht gelesen werden. {reason}</translation>
    </message>
    <message>
      <source>“{layer}” comes from an adjustment, so its points are correlated. Without their matrix, movements may be missed or put on the wrong points. Give the adjustment's file as the covariance matrix.</source>
      <translation>„{layer}“ stammt aus einer Ausgleichung, daher sind die Punkte korreliert. Ohne ihre Matrix können Bewegungen unerkannt bleiben oder den falschen Punkten zugeschrieben werden. Geben Sie die Datei der Ausgleichung als Kovarianzmatrix an.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” lacks these points of “{layer}”, or one of their coordinates that the model needs: {ids}. Check the file, the ID field and the model, or leave these points out.</source>
      <translation>In der Kovarianzmatrix „{name}“ fehlen diese Punkte von „{layer}“ oder eine ihrer Koordinaten, die das Modell benötigt: {ids}. Prüfen Sie die Datei, das Punktnummernfeld und das Modell, oder lassen Sie diese Punkte weg.</translation>
    </message>
    <message>
      <source>“{layer}” has x and y the other way round than the covariance matrix “{name}”, in which x is east. Make the layer from that file with “Import coordinate list” (helmert:import).</source>
      <translation>In „{layer}“ sind x und y gegenüber der Kovarianzmatrix „{name}“ vertauscht, in der x Ost ist. Erzeugen Sie den Layer mit „Koordinatenliste importieren“ (helmert:import) aus dieser Datei.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” belongs to other coordinates than “{layer}”: {id} differs by {distance} m. Check that it is the file of this epoch, and that the layer was not moved or reprojected.</source>
      <translation>Die Kovarianzmatrix „{name}“ gehört zu anderen Koordinaten als „{layer}“: {id} weicht um {distance} m ab. Prüfen Sie, ob es die Datei dieser Epoche ist und ob der Layer verschoben oder reprojiziert wurde.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” gives “{layer}” sigmas from {least} to {most} mm.</source>
      <translation>Die Kovarianzmatrix „{name}“ ergibt für „{layer}“ Sigmas von {least} bis {most} mm.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” names no unit, so it is taken in the square of the layer's unit. To be sure, begin the file with a line such as “covariance mm2” or “covariance m2”.</source>
      <translation>Die Kovarianzmatrix „{name}“ nennt keine Einheit, daher gilt das Quadrat der Layereinheit. Um sicherzugehen, beginnen Sie die Datei mit einer Zeile wie „covariance mm2“ oder „covariance m2“.</translation>
    </message>
    <message>
      <source>The epoch “{value}” is no readable date. Write it as 2024-03-31, or as a decimal year such as 2024.25.</source>
      <translation>Die Epoche „{value}“ ist keine lesbare Zeitangabe. Schreiben Sie sie als 2024-03-31 oder als Dezimaljahr wie 2024.25.</translation>
    </message>
    <message>
      <source>The epoch “{value}” is ambiguous: it can be read as two different dates. Write it as 2024-03-31.</source>
      <translation>Die Epoche „{value}“ ist mehrdeutig: Sie lässt sich als zwei verschiedene Tage lesen. Schreiben Sie sie als 2024-03-31.</translation>
    </message>
    <message>
      <source>{layer}, epoch {epoch}</source>
      <translation>{layer}, Epoche {epoch}</translation>
    </message>
    <message>
      <source>The epochs {epochs} are read as decimal years. If they are months, the velocities are wrong: write them as 2024-03.</source>
      <translation>Die Epochen {epochs} werden als Dezimaljahre gelesen. Sind es Monate, sind die Geschwindigkeiten falsch: Schreiben Sie sie als 2024-03.</translation>
    </message>
    <message>
      <source>Epochs ({count}): {epochs}. The reference is {reference}.</source>
      <translation>Epochen ({count}): {epochs}. Nullepoche ist {reference}.</translation>
    </message>
    <message>
      <source>The datum expression changes between epochs for these points: {ids}. Its value in the reference epoch holds for all.</source>
      <translation>Für diese Punkte wechselt der Ausdruck für die Datumspunkte zwischen den Epochen seinen Wert: {ids}. Der Wert in der Nullepoche gilt für alle.</translation>
    </message>
    <message>
      <source>These points are not in the reference epoch, so they are counted from their own first epoch and never carry the datum: {ids}.</source>
      <translation>Diese Punkte fehlen in der Nullepoche, zählen daher ab ihrer eigenen ersten Epoche und dienen nie als Datumspunkte: {ids}.</translation>
    </message>
    <message>
      <source>These features have no epoch in the field “{field}”: {ids}. Fill it in, or leave them out.</source>
      <translation>Diese Objekte haben im Feld „{field}“ keine Epoche: {ids}. Tragen Sie sie ein, oder lassen Sie die Objekte weg.</translation>
    </message>
    <message>
      <source>The field “{field}” holds a single epoch at most ({value}), and a series needs two or more. Merge the epochs into one layer, or choose another field.</source>
      <translation>Das Feld „{field}“ enthält höchstens eine Epoche ({value}), eine Zeitreihe braucht aber mindestens zwei. Führen Sie die Epochen in einem Layer zusammen, oder wählen Sie ein anderes Feld.</translation>
    </message>
    <message>
      <source>The {times} times of the shots were grouped into {count} rounds, each named by its first shot. A round ends at a pause of more than {minutes} minutes.</source>
      <translation>Die {times} Zeitpunkte der Einzelmessungen wurden zu Messrunden ({count}) zusammengefasst, jede nach ihrer ersten Messung benannt. Eine Messrunde endet bei einer Pause von mehr als {minutes} min.</translation>
    </message>
    <message>
      <source>A round also ends before a point that it already holds.</source>
      <translation>Eine Messrunde endet auch vor einem Punkt, den sie schon enthält.</translation>
    </message>
    <message>
      <source>To group them differently, set the pause between rounds (ROUND_GAP).</source>
      <translation>Um sie anders zusammenzufassen, geben Sie die Pause zwischen Messrunden an (ROUND_GAP).</translation>
    </message>
    <message>
      <source>These jumps are not between the first and the last epoch, so they are ignored: {dates}.</source>
      <translation>Diese Sprünge liegen nicht zwischen der ersten und der letzten Epoche und bleiben daher unberücksichtigt: {dates}.</translation>
    </message>
    <message>
      <source>There is no single epoch “{value}”. Choose one of: {names}.</source>
      <translation>Es gibt keine eindeutige Epoche „{value}“. Zur Wahl stehen: {names}.</translation>
    </message>
    <message>
      <source>A series needs a positive sigma in every epoch, and these points have 0: {ids}. Give their true sigma, however small.</source>
      <translation>Eine Zeitreihe braucht in jeder Epoche ein positives Sigma, diese Punkte haben aber 0: {ids}. Geben Sie ihr wahres Sigma an, wie klein es auch ist.</translation>
    </message>
    <message>
      <source>Duplicate IDs in “{layer}”: {ids}. Give each point its own ID, or select one feature of each.</source>
      <translation>Doppelte Punktnummern in „{layer}“: {ids}. Geben Sie jedem Punkt eine eigene Nummer, oder wählen Sie je ein Objekt aus.</translation>
    </message>
    <message>
      <source>“{layer}” is a table with no geometry. Name its height field for a height model, or make points of it with “Import coordinate list” (helmert:import).</source>
      <translation>„{layer}“ ist eine Tabelle ohne Geometrie. Geben Sie für ein Höhenmodell ihr Höhenfeld an, oder erzeugen Sie daraus Punkte mit „Koordinatenliste importieren“ (helmert:import).</translation>
    </message>
    <message>
      <source>The datum expression {expression} is true for none of the common points. Correct it, or clear it to let all points carry the fit.</source>
      <translation>Der Ausdruck für die Datumspunkte {expression} trifft auf keinen der identischen Punkte zu. Berichtigen Sie ihn, oder löschen Sie ihn, damit alle Punkte als Passpunkte dienen dürfen.</translation>
    </message>
    <message>
      <source>The warning limit is above the alarm limit for these points: {ids}. Exchange the two.</source>
      <translation>Bei diesen Punkten liegt der Warnwert über dem Alarmwert: {ids}. Tauschen Sie die beiden Werte.</translation>
    </message>
    <message>
      <source>The limits for heights are not checked, because the model has no heights. Choose a 3D model.</source>
      <translation>Die Schwellenwerte für Höhen werden nicht geprüft, weil das Modell keine Höhen hat. Wählen Sie ein 3D-Modell.</translation>
    </message>
    <message>
      <source>A geocentric layer has no heights for a limit. Convert it to degrees with ogr2ogr.</source>
      <translation>Ein geozentrischer Layer hat keine Höhen, für die ein Schwellenwert gelten könnte. Rechnen Sie ihn mit ogr2ogr in Grad um.</translation>
    </message>
    <message>
      <source>These points have a limit of 0 or less: {ids}. Give a positive length, or leave the limit empty.</source>
      <translation>Diese Punkte haben einen Schwellenwert von 0 oder weniger: {ids}. Geben Sie eine positive Länge an, oder lassen Sie den Schwellenwert leer.</translation>
    </message>
    <message>
      <source>“{layer}” has no features. Check its filter and its selection.</source>
      <translation>„{layer}“ hat keine Objekte. Prüfen Sie Filter und Auswahl des Layers.</translation>
    </message>
    <message>
      <source>No ID is in both layers. “{source}” has {source_ids}; “{target}” has {target_ids}. Check the two ID fields.</source>
      <translation>Keine Punktnummer kommt in beiden Layern vor. „{source}“ hat {source_ids}; „{target}“ hat {target_ids}. Prüfen Sie die beiden Punktnummernfelder.</translation>
    </message>
    <message>
      <source>Common points: {count}.</source>
      <translation>Identische Punkte: {count}.</translation>
    </message>
    <message>
      <source>Matched ignoring case, outer spaces and leading zeros: {pairs}.</source>
      <translation>Zugeordnet ohne Rücksicht auf Groß- und Kleinschreibung, äußere Leerzeichen und führende Nullen: {pairs}.</translation>
    </message>
    <message>
      <source>Near misses, which were not matched: {pairs}. If they are the same points, spell their IDs alike.</source>
      <translation>Ähnliche Punktnummern, die nicht zugeordnet wurden: {pairs}. Sind es dieselben Punkte, schreiben Sie ihre Nummern gleich.</translation>
    </message>
    <message>
      <source>Features of “{layer}” with a NULL or empty ID ({count}), by feature number: {ids}. They take no part in the fit.</source>
      <translation>Objekte von „{layer}“, deren Punktnummer NULL oder leer ist ({count}), nach Objektnummer: {ids}. Sie gehen nicht in die Einpassung ein.</translation>
    </message>
    <message>
      <source>Features of “{layer}” with an empty geometry ({count}): {ids}. They take no part in the fit.</source>
      <translation>Objekte von „{layer}“ mit leerer Geometrie ({count}): {ids}. Sie gehen nicht in die Einpassung ein.</translation>
    </message>
    <message>
      <source>Rows of “{layer}” with no height ({count}): {ids}. They take no part in the fit.</source>
      <translation>Zeilen von „{layer}“ ohne Höhe ({count}): {ids}. Sie gehen nicht in die Einpassung ein.</translation>
    </message>
    <message>
      <source>The ID field “{field}” of “{layer}” holds the row numbers, so the points are joined by their order. The field “{likely}” is more likely to name them.</source>
      <translation>Das Punktnummernfeld „{field}“ von „{layer}“ enthält die Zeilennummern, daher werden die Punkte nach ihrer Reihenfolge verknüpft. Wahrscheinlich benennt eher das Feld „{likely}“ die Punkte.</translation>
    </message>
    <message>
      <source>These points of “{layer}” are coincident: {ids}. If one point has two IDs, it counts twice in the fit.</source>
      <translation>Diese Punkte von „{layer}“ fallen zusammen: {ids}. Hat ein Punkt zwei Nummern, zählt er in der Einpassung doppelt.</translation>
    </message>
    <message>
      <source>“{layer}” is a table with no geometry. Make points of it with “Import coordinate list” (helmert:import).</source>
      <translation>„{layer}“ ist eine Tabelle ohne Geometrie. Erzeugen Sie daraus Punkte mit „Koordinatenliste importieren“ (helmert:import).</translation>
    </message>
    <message>
      <source>“{layer}” has no field “{field}”. Choose one of: {names}.</source>
      <translation>„{layer}“ hat kein Feld „{field}“. Zur Wahl stehen: {names}.</translation>
    </message>
    <message>
      <source>The feature {id} of “{layer}” is not a single point. Use a point layer with one point for each ID.</source>
      <translation>Das Objekt {id} von „{layer}“ ist kein Einzelpunkt. Verwenden Sie einen Punktlayer mit einem Punkt je Punktnummer.</translation>
    </message>
    <message>
      <source>The datum expression {expression} fails: {reason}. Put field names in double quotes and text in single ones.</source>
      <translation>Der Ausdruck für die Datumspunkte {expression} schlägt fehl: {reason}. Setzen Sie Feldnamen in doppelte und Text in einfache Anführungszeichen.</translation>
    </message>
    <message>
      <source>“{layer}” has new features that are not saved yet. Save its edits first.</source>
      <translation>„{layer}“ hat neue Objekte, die noch nicht gespeichert sind. Speichern Sie zuerst die Änderungen.</translation>
    </message>
    <message>
      <source>The field “{field}” of “{layer}” holds no number at: {values}. Give numbers, without a unit.</source>
      <translation>Das Feld „{field}“ von „{layer}“ enthält keine Zahl bei: {values}. Geben Sie Zahlen ohne Einheit an.</translation>
    </message>
    <message>
      <source>“{layer}” has no sigma field for heights, so the one for X is used. Give a field for Z if they differ.</source>
      <translation>„{layer}“ hat kein Sigma-Feld für Höhen, daher wird das für X verwendet. Geben Sie ein Feld für Z an, falls die Werte abweichen.</translation>
    </message>
    <message>
      <source>These points of “{layer}” have no sigma: {ids}. Fill in the field, or give a constant sigma for them to fall back on.</source>
      <translation>Diese Punkte von „{layer}“ haben kein Sigma: {ids}. Füllen Sie das Feld aus, oder geben Sie ersatzweise ein konstantes Sigma an.</translation>
    </message>
    <message>
      <source>The sigmas of these points of “{layer}” differ between the axes by more than can be computed with: {ids}. Keep them within a factor of 100000.</source>
      <translation>Die Sigmas dieser Punkte von „{layer}“ unterscheiden sich zwischen den Achsen zu stark für die Berechnung: {ids}. Bleiben Sie innerhalb eines Faktors von 100000.</translation>
    </message>
    <message>
      <source>Sigmas of “{layer}”: {sources}.</source>
      <translation>Sigmas von „{layer}“: {sources}.</translation>
    </message>
    <message>
      <source>“{layer}” has no CRS, so its coordinates are taken as metres.</source>
      <translation>„{layer}“ hat kein KBS, daher gelten die Koordinaten als Meter.</translation>
    </message>
    <message>
      <source>The sigmas in {fields} of “{layer}” are too small to be in {unit}. The import writes them in the unit of the coordinates: choose “Layer units”, and give constants and limits in that unit too.</source>
      <translation>Die Sigmas in {fields} von „{layer}“ sind zu klein, um in {unit} angegeben zu sein. Der Import schreibt sie in der Einheit der Koordinaten: Wählen Sie „Layereinheiten“, und geben Sie auch Konstanten und Schwellenwerte in dieser Einheit an.</translation>
    </message>
    <message>
      <source>“{layer}” has fields of sigmas that are not used: {fields}. If they hold the points' accuracy, choose them as the sigma fields under Advanced.</source>
      <translation>„{layer}“ hat Felder mit Sigmas, die nicht verwendet werden: {fields}. Enthalten sie die Genauigkeit der Punkte, wählen Sie sie unter „Fortgeschrittene Parameter“ als Sigma-Felder.</translation>
    </message>
    <message>
      <source>The sigma field “{field}” of “{layer}” is negative, non-finite or unreadable at: {values}. Give positive numbers, without a unit.</source>
      <translation>Das Sigma-Feld „{field}“ von „{layer}“ ist negativ, nicht endlich oder unlesbar bei: {values}. Geben Sie positive Zahlen ohne Einheit an.</translation>
    </message>
    <message>
      <source>The sigma field “{field}” of “{layer}” is 0 at: {ids}. These coordinates count as free of error. If 0 means unknown, clear it.</source>
      <translation>Das Sigma-Feld „{field}“ von „{layer}“ ist 0 bei: {ids}. Diese Koordinaten gelten als fehlerfrei. Steht 0 für unbekannt, löschen Sie den Wert.</translation>
    </message>
    <message>
      <source>The transformed heights are in the target's unit, although the points keep the source's CRS.</source>
      <translation>Die transformierten Höhen haben die Einheit des Zielsystems, obwohl die Punkte das KBS des Startsystems behalten.</translation>
    </message>
    <message>
      <source>Only the site calibration takes a point's plan or height alone. Choose it, or clear the control field.</source>
      <translation>Nur die örtliche Anpassung verwendet von einem Punkt allein die Lage oder allein die Höhe. Wählen Sie sie, oder leeren Sie das Passpunktart-Feld.</translation>
    </message>
    <message>
      <source>The control field “{field}” must hold xy, z, xyz or nothing. Correct it at these points: {ids}.</source>
      <translation>Das Passpunktart-Feld „{field}“ muss xy, z, xyz oder nichts enthalten. Berichtigen Sie es bei diesen Punkten: {ids}.</translation>
    </message>
    <message>
      <source>No sigma is given for “{layer}”, so it counts as free of error. If it is not, give its sigma; if it is, give 0.</source>
      <translation>Für „{layer}“ ist kein Sigma angegeben, daher gilt der Layer als fehlerfrei. Ist er es nicht, geben Sie sein Sigma an; ist er es, geben Sie 0 an.</translation>
    </message>
    <message>
      <source>Every common point has exactly the same coordinates in both layers. Check that they are two surveys.</source>
      <translation>Jeder identische Punkt hat in beiden Layern genau dieselben Koordinaten. Prüfen Sie, ob es zwei Messungen sind.</translation>
    </message>
    <message>
      <source>The field {old} is written as {new}, because its name is taken.</source>
      <translation>Das Feld {old} wird als {new} geschrieben, weil sein Name vergeben ist.</translation>
    </message>
    <message>
      <source>it is not a {format} file</source>
      <translation>es ist keine {format}-Datei</translation>
    </message>
    <message>
      <source>The run failed after it had replaced its tables in {path}. Run it again.</source>
      <translation>Die Ausführung ist fehlgeschlagen, nachdem sie ihre Tabellen in {path} ersetzt hatte. Führen Sie den Algorithmus erneut aus.</translation>
    </message>
    <message>
      <source>Cannot append to an existing layer. Write a new layer, then merge the two.</source>
      <translation>An einen bestehenden Layer kann nicht angehängt werden. Schreiben Sie einen neuen Layer, und führen Sie dann beide zusammen.</translation>
    </message>
    <message>
      <source>the layer “{layer}” is being edited</source>
      <translation>der Layer „{layer}“ wird gerade bearbeitet</translation>
    </message>
    <message>
      <source>The output {path} would replace an input. Choose another file or layer name.</source>
      <translation>Die Ausgabe {path} würde eine Eingabe ersetzen. Wählen Sie einen anderen Datei- oder Layernamen.</translation>
    </message>
    <message>
      <source>Two outputs go to {path}, and one would replace the other. Choose two files, or use “Save to GeoPackage” with two layer names.</source>
      <translation>Zwei Ausgaben gehen nach {path}, und eine würde die andere ersetzen. Wählen Sie zwei Dateien oder „Speichere in GeoPackage“ mit zwei Layernamen.</translation>
    </message>
    <message>
      <source>Cannot write {path}: {reason}. Close any program that uses it, or choose another place or format.</source>
      <translation>{path} kann nicht geschrieben werden: {reason}. Schließen Sie Programme, die die Datei verwenden, oder wählen Sie einen anderen Ort oder ein anderes Format.</translation>
    </message>
    <message>
      <source>Points with no height cannot be written to {path} beside points with one. Save to a GeoPackage.</source>
      <translation>Punkte ohne Höhe können nicht zusammen mit Punkten mit Höhe nach {path} geschrieben werden. Speichern Sie in ein GeoPackage.</translation>
    </message>
    <message>
      <source>it holds only one type of geometry</source>
      <translation>es kann nur einen Geometrietyp aufnehmen</translation>
    </message>
    <message>
      <source>it needs a geometry, and this table has none</source>
      <translation>es braucht eine Geometrie, und diese Tabelle hat keine</translation>
    </message>
    <message>
      <source>it cannot be read back</source>
      <translation>das Ergebnis lässt sich nicht wieder einlesen</translation>
    </message>
    <message>
      <source>Cannot write {path}: its folder does not exist. Create it, or choose another.</source>
      <translation>{path} kann nicht geschrieben werden: Der Ordner existiert nicht. Legen Sie ihn an, oder wählen Sie einen anderen.</translation>
    </message>
    <message>
      <source>Cannot write {path}: it is a folder. Give a file name.</source>
      <translation>{path} kann nicht geschrieben werden: Es ist ein Ordner. Geben Sie einen Dateinamen an.</translation>
    </message>
    <message>
      <source>Cannot write {path}: permission is denied. Choose another place.</source>
      <translation>{path} kann nicht geschrieben werden: Der Zugriff wurde verweigert. Wählen Sie einen anderen Ort.</translation>
    </message>
    <message>
      <source>Cannot write {path}: its format needs the name of the file {file}. Move that file, or choose another name.</source>
      <translation>{path} kann nicht geschrieben werden: Das Format braucht den Namen der Datei {file}. Verschieben Sie diese Datei, oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <source>Cannot write {path}: a failed run could not be taken back there. Choose a file, a temporary layer, or a table in GeoPackage, SpatiaLite or PostGIS.</source>
      <translation>{path} kann nicht geschrieben werden: Eine fehlgeschlagene Ausführung ließe sich dort nicht rückgängig machen. Wählen Sie eine Datei, einen temporären Layer oder eine Tabelle in GeoPackage, SpatiaLite oder PostGIS.</translation>
    </message>
    <message>
      <source>the table has no name</source>
      <translation>die Tabelle hat keinen Namen</translation>
    </message>
    <message>
      <source>the server does not answer</source>
      <translation>der Server antwortet nicht</translation>
    </message>
    <message>
      <source>The format of {name} cannot hold this raster's values and position. Save to a GeoTIFF.</source>
      <translation>Das Format von {name} kann die Werte und die Lage dieses Rasters nicht aufnehmen. Speichern Sie als GeoTIFF.</translation>
    </message>
    <message>
      <source>{path} does not hold the coordinate epoch {epoch}. Set it in the layer's CRS.</source>
      <translation>{path} enthält die Koordinatenepoche {epoch} nicht. Setzen Sie sie im KBS des Layers.</translation>
    </message>
    <message>
      <source>it holds {found} of the {count} features</source>
      <translation>es enthält {found} von {count} Objekten</translation>
    </message>
    <message>
      <source>The format of {path} holds only {crs}, so the coordinates were converted to it.</source>
      <translation>Das Format von {path} erlaubt nur {crs}, daher wurden die Koordinaten dorthin umgerechnet.</translation>
    </message>
    <message>
      <source>it does not hold all coordinates and heights to 0.1 mm</source>
      <translation>es speichert nicht alle Koordinaten und Höhen auf 0,1 mm genau</translation>
    </message>
    <message>
      <source>Cannot write {path} in this format: {reason}. Save to a GeoPackage or a CSV file.</source>
      <translation>{path} kann in diesem Format nicht geschrieben werden: {reason}. Speichern Sie in ein GeoPackage oder eine CSV-Datei.</translation>
    </message>
    <message>
      <source>Cannot write {path}: it came out incomplete. Free some disk space, or choose another place.</source>
      <translation>{path} kann nicht geschrieben werden: Die Datei ist unvollständig. Geben Sie Speicherplatz frei, oder wählen Sie einen anderen Ort.</translation>
    </message>
    <message>
      <source>Displacement in x</source>
      <translation>Verschiebung in x</translation>
    </message>
    <message>
      <source>Displacement in y</source>
      <translation>Verschiebung in y</translation>
    </message>
    <message>
      <source>Displacement in z</source>
      <translation>Verschiebung in z</translation>
    </message>
    <message>
      <source>Displacement</source>
      <translation>Verschiebung</translation>
    </message>
    <message>
      <source>Unstable (1 = yes)</source>
      <translation>Instabil (1 = ja)</translation>
    </message>
    <message>
      <source>Removed at step</source>
      <translation>Ausgeschlossen in Schritt</translation>
    </message>
    <message>
      <source>Redundancy</source>
      <translation>Redundanzanteil</translation>
    </message>
    <message>
      <source>Smallest detectable displacement</source>
      <translation>Kleinste aufdeckbare Verschiebung</translation>
    </message>
    <message>
      <source>Sigma of dx</source>
      <translation>Sigma von dx</translation>
    </message>
    <message>
      <source>Sigma of dy</source>
      <translation>Sigma von dy</translation>
    </message>
    <message>
      <source>Sigma of dz</source>
      <translation>Sigma von dz</translation>
    </message>
    <message>
      <source>p-value</source>
      <translation>p-Wert</translation>
    </message>
    <message>
      <source>Room on the map</source>
      <translation>Platz in der Karte</translation>
    </message>
    <message>
      <source>Alarm (1 = warning, 2 = alarm)</source>
      <translation>Alarm (1 = Warnung, 2 = Alarm)</translation>
    </message>
    <message>
      <source>Accurate enough for the limit (1 = yes)</source>
      <translation>Genau genug für den Schwellenwert (1 = ja)</translation>
    </message>
    <message>
      <source>Sigma along the axis</source>
      <translation>Sigma längs der Achse</translation>
    </message>
    <message>
      <source>Sigma across the axis</source>
      <translation>Sigma quer zur Achse</translation>
    </message>
    <message>
      <source>Date of the epoch</source>
      <translation>Zeitpunkt der Epoche</translation>
    </message>
    <message>
      <source>Shown until</source>
      <translation>Angezeigt bis</translation>
    </message>
    <message>
      <source>Outlier (1 = yes)</source>
      <translation>Ausreißer (1 = ja)</translation>
    </message>
    <message>
      <source>Velocity in x</source>
      <translation>Geschwindigkeit in x</translation>
    </message>
    <message>
      <source>Velocity in y</source>
      <translation>Geschwindigkeit in y</translation>
    </message>
    <message>
      <source>Velocity in z</source>
      <translation>Geschwindigkeit in z</translation>
    </message>
    <message>
      <source>Velocity</source>
      <translation>Geschwindigkeit</translation>
    </message>
    <message>
      <source>Sigma of vx</source>
      <translation>Sigma von vx</translation>
    </message>
    <message>
      <source>Sigma of vy</source>
      <translation>Sigma von vy</translation>
    </message>
    <message>
      <source>Sigma of vz</source>
      <translation>Sigma von vz</translation>
    </message>
    <message>
      <source>Significant velocity (1 = yes)</source>
      <translation>Signifikante Geschwindigkeit (1 = ja)</translation>
    </message>
    <message>
      <source>First unstable epoch</source>
      <translation>Erste instabile Epoche</translation>
    </message>
    <message>
      <source>Steady rate (1 = yes)</source>
      <translation>Lineare Bewegung (1 = ja)</translation>
    </message>
    <message>
      <source>Kind of movement</source>
      <translation>Art der Bewegung</translation>
    </message>
    <message>
      <source>Number of outliers</source>
      <translation>Anzahl der Ausreißer</translation>
    </message>
    <message>
      <source>{field}, in height</source>
      <translation>{field}, in der Höhe</translation>
    </message>
    <message>
      <source>Largest jump</source>
      <translation>Größter Sprung</translation>
    </message>
    <message>
      <source>First epoch after the largest jump</source>
      <translation>Erste Epoche nach dem größten Sprung</translation>
    </message>
    <message>
      <source>Number of jumps</source>
      <translation>Anzahl der Sprünge</translation>
    </message>
    <message>
      <source>Unconfirmed jump in the last epoch (1 = yes)</source>
      <translation>Unbestätigter Sprung in der letzten Epoche (1 = ja)</translation>
    </message>
    <message>
      <source>Used in the fit (1 = yes)</source>
      <translation>Als Passpunkt verwendet (1 = ja)</translation>
    </message>
    <message>
      <source>Datum point (1 = yes)</source>
      <translation>Datumspunkt (1 = ja)</translation>
    </message>
    <message>
      <source>Ellipse: major semi-axis</source>
      <translation>Ellipse: große Halbachse</translation>
    </message>
    <message>
      <source>Ellipse: minor semi-axis</source>
      <translation>Ellipse: kleine Halbachse</translation>
    </message>
    <message>
      <source>Ellipse: azimuth</source>
      <translation>Ellipse: Azimut</translation>
    </message>
    <message>
      <source>{unit}/year</source>
      <translation>{unit}/Jahr</translation>
    </message>
    <message>
      <source>Transformed height</source>
      <translation>Transformierte Höhe</translation>
    </message>
    <message>
      <source>Sigma of transformed x</source>
      <translation>Sigma des transformierten x</translation>
    </message>
    <message>
      <source>Sigma of transformed y</source>
      <translation>Sigma des transformierten y</translation>
    </message>
    <message>
      <source>Sigma of transformed z</source>
      <translation>Sigma des transformierten z</translation>
    </message>
    <message>
      <source>Congruence test: statistic</source>
      <translation>Kongruenztest: Testgröße</translation>
    </message>
    <message>
      <source>Congruence test: degrees of freedom</source>
      <translation>Kongruenztest: Freiheitsgrade</translation>
    </message>
    <message>
      <source>Congruence test: p-value</source>
      <translation>Kongruenztest: p-Wert</translation>
    </message>
    <message>
      <source>Number of common points</source>
      <translation>Anzahl der identischen Punkte</translation>
    </message>
    <message>
      <source>The run failed, and the older {path} could not be put back. It is kept in {place}.</source>
      <translation>Die Ausführung ist fehlgeschlagen, und die ältere Fassung von {path} ließ sich nicht wiederherstellen. Sie liegt in {place}.</translation>
    </message>
    <message>
      <source>The raster lies outside the CRS. Check its CRS and the direction.</source>
      <translation>Das Raster liegt außerhalb des KBS. Prüfen Sie sein KBS und die Richtung.</translation>
    </message>
    <message>
      <source>Sigmas need a layer of single points, and a fit with sigmas or redundancy. Switch the option off.</source>
      <translation>Sigmas erfordern einen Layer mit Einzelpunkten und eine Einpassung mit Sigmas oder Redundanz. Schalten Sie die Option aus.</translation>
    </message>
    <message>
      <source>The sigmas are those of the transformation without Hausbrandt's correction.</source>
      <translation>Die Sigmas sind die der Transformation ohne die Hausbrandt-Korrektur.</translation>
    </message>
    <message>
      <source>“{layer}” has no Z, which this transformation needs. Give it heights with “Set Z value”.</source>
      <translation>„{layer}“ hat kein Z, das diese Transformation benötigt. Ergänzen Sie Höhen mit „Z-Wert setzen“.</translation>
    </message>
    <message>
      <source>The feature #{number} of “{layer}” has no Z, or lies outside the CRS. Check it and the layer's CRS.</source>
      <translation>Das Objekt Nr. {number} von „{layer}“ hat kein Z oder liegt außerhalb des KBS. Prüfen Sie das Objekt und das KBS des Layers.</translation>
    </message>
    <message>
      <source>This transformation turns circles into ellipses. Arcs stay arcs through their three transformed points; segmentize them first if that matters.</source>
      <translation>Diese Transformation macht aus Kreisen Ellipsen. Bögen bleiben Bögen durch ihre drei transformierten Punkte; segmentieren Sie sie vorher, falls es darauf ankommt.</translation>
    </message>
    <message>
      <source>Features with no Z: {count}. They are taken to lie on the ellipsoid, which can shift them by millimetres per 100 m of height.</source>
      <translation>Objekte ohne Z: {count}. Sie werden als auf dem Ellipsoid liegend angenommen, was sie je 100 m Höhe um Millimeter verschieben kann.</translation>
    </message>
    <message>
      <source>A drawing cannot be moved by a geocentric fit. Fit the two grids without that option.</source>
      <translation>Eine Zeichnung lässt sich nicht mit einer geozentrischen Einpassung transformieren. Passen Sie die beiden Systeme ohne diese Option ein.</translation>
    </message>
    <message>
      <source>This algorithm needs the Python package ezdxf, version {version} or later. Install it for the Python of QGIS with “python3 -m pip install --upgrade ezdxf” (on Windows in the OSGeo4W Shell), and restart QGIS.</source>
      <translation>Dieser Algorithmus benötigt das Python-Paket ezdxf ab Version {version}. Installieren Sie es für das Python von QGIS mit „python3 -m pip install --upgrade ezdxf“ (unter Windows in der OSGeo4W Shell), und starten Sie QGIS neu.</translation>
    </message>
    <message>
      <source>Entities transformed: {count}.</source>
      <translation>Transformierte Elemente: {count}.</translation>
    </message>
    <message>
      <source>The drawing has no heights, so it stays at Z = 0.</source>
      <translation>Die Zeichnung hat keine Höhen und bleibt daher bei Z = 0.</translation>
    </message>
    <message>
      <source>Circles and arcs that became ellipses: {count}.</source>
      <translation>Kreise und Bögen, die zu Ellipsen wurden: {count}.</translation>
    </message>
    <message>
      <source>Dimensions show the old lengths until a CAD program updates them. The scale is {scale}.</source>
      <translation>Bemaßungen zeigen die alten Längen, bis ein CAD-Programm sie aktualisiert. Der Maßstab ist {scale}.</translation>
    </message>
    <message>
      <source>These entities cannot be transformed, and are still at their old coordinates: {names}.</source>
      <translation>Diese Elemente lassen sich nicht transformieren und haben noch ihre alten Koordinaten: {names}.</translation>
    </message>
    <message>
      <source>These entities cannot be written, and are missing from the result: {names}.</source>
      <translation>Diese Elemente lassen sich nicht schreiben und fehlen im Ergebnis: {names}.</translation>
    </message>
    <message>
      <source>These block references are skewed, so each is now inside an unnamed block: {names}.</source>
      <translation>Diese Blockreferenzen sind geschert, daher liegt jede nun in einem unbenannten Block: {names}.</translation>
    </message>
    <message>
      <source>These blocks and images keep their shape, so parts of them are up to {miss} from their true place: {names}. Explode the blocks first if that matters.</source>
      <translation>Diese Blöcke und Bilder behalten ihre Form, daher liegen Teile von ihnen bis zu {miss} neben ihrer wahren Position: {names}. Lösen Sie die Blöcke vorher auf, falls es darauf ankommt.</translation>
    </message>
    <message>
      <source>These entities are flat and stay so, at their mean height. Their vertices are up to {miss} from their true place: {names}.</source>
      <translation>Diese Elemente sind eben und bleiben es, auf ihrer mittleren Höhe. Ihre Stützpunkte liegen bis zu {miss} neben ihrer wahren Position: {names}.</translation>
    </message>
    <message>
      <source>These points are not accurate enough to check their limit, so a movement of that size may go unseen: {ids}. Measure them better, or add stable points near them.</source>
      <translation>Diese Punkte sind für die Prüfung ihres Schwellenwerts zu ungenau, sodass eine Bewegung dieser Größe unerkannt bleiben kann: {ids}. Messen Sie sie genauer, oder ergänzen Sie stabile Punkte in ihrer Nähe.</translation>
    </message>
    <message>
      <source>These points have no limit, and are not checked against one: {ids}.</source>
      <translation>Diese Punkte haben keinen Schwellenwert und werden gegen keinen geprüft: {ids}.</translation>
    </message>
    <message>
      <source>These stable points reach a limit, but their displacements depend on the datum of the adjustments: {ids}. Adjust both epochs as free networks on the stable points.</source>
      <translation>Diese stabilen Punkte erreichen einen Schwellenwert, ihre Verschiebungen hängen aber vom Datum der Ausgleichungen ab: {ids}. Gleichen Sie beide Epochen als freie Netze aus, gelagert auf den stabilen Punkten.</translation>
    </message>
    <message>
      <source>Points imported: {count}.</source>
      <translation>Importierte Punkte: {count}.</translation>
    </message>
    <message>
      <source>The file implies the CRS {crs}, which was assigned.</source>
      <translation>Aus der Datei ergibt sich das KBS {crs}; es wurde zugewiesen.</translation>
    </message>
    <message>
      <source>QGIS does not know the CRS that the file names, so the layer has none.</source>
      <translation>QGIS kennt das in der Datei genannte KBS nicht, daher hat der Layer keines.</translation>
    </message>
    <message>
      <source>The coordinates are {kind}, but the layer has no CRS. Set CRS.</source>
      <translation>Die Koordinaten sind {kind}, der Layer hat aber kein KBS. Setzen Sie CRS.</translation>
    </message>
    <message>
      <source>The coordinates are {kind}, and those of {crs} are not. The import reprojects nothing, so give the true CRS.</source>
      <translation>Die Koordinaten sind {kind}, die von {crs} aber nicht. Der Import reprojiziert nichts; geben Sie daher das richtige KBS an.</translation>
    </message>
    <message>
      <source>The file implies the CRS {stated}, but {crs} was assigned, with no change of the coordinates.</source>
      <translation>Aus der Datei ergibt sich das KBS {stated}, zugewiesen wurde aber {crs}, ohne die Koordinaten zu ändern.</translation>
    </message>
    <message>
      <source>The file's unit is {unit} m. Its lengths were multiplied by {factor} to get the layer's unit.</source>
      <translation>Die Einheit der Datei ist {unit} m. Ihre Längen wurden mit {factor} multipliziert, um die Einheit des Layers zu erhalten.</translation>
    </message>
    <message>
      <source>The file does not say which foot it means. To keep its values, give a CRS in feet.</source>
      <translation>Die Datei gibt nicht an, welcher Fuß gemeint ist. Um ihre Werte beizubehalten, geben Sie ein KBS in Fuß an.</translation>
    </message>
    <message>
      <source>These points lie outside the area of {crs}: {ids}.</source>
      <translation>Diese Punkte liegen außerhalb des Gebiets von {crs}: {ids}.</translation>
    </message>
    <message>
      <source>With the axes swapped they lie inside it. Set COLUMNS, such as id,y,x,z, or use QGIS's tool “Swap X and Y coordinates”.</source>
      <translation>Mit vertauschten Achsen liegen sie darin. Setzen Sie COLUMNS, etwa auf id,y,x,z, oder verwenden Sie das QGIS-Werkzeug „X- und Y-Koordinaten vertauschen“.</translation>
    </message>
    <message>
      <source>Check the CRS, and leave it empty for a local grid.</source>
      <translation>Prüfen Sie das KBS, und lassen Sie es für ein lokales System leer.</translation>
    </message>
    <message>
      <source>angles in degrees</source>
      <translation>Winkel in Grad</translation>
    </message>
    <message>
      <source>geocentric</source>
      <translation>geozentrisch</translation>
    </message>
    <message>
      <source>lengths</source>
      <translation>Längenmaße</translation>
    </message>
    <message>
      <source>The raster's ground control points do not place it. Georeference it first.</source>
      <translation>Die Passpunkte des Rasters legen seine Lage nicht fest. Georeferenzieren Sie es zuerst.</translation>
    </message>
    <message>
      <source>Only the georeferencing changes. The cells are not resampled.</source>
      <translation>Nur die Georeferenzierung ändert sich. Die Zellen werden nicht neu abgetastet.</translation>
    </message>
    <message>
      <source>A resampled raster cannot be saved as a VRT. Save to a GeoTIFF.</source>
      <translation>Ein neu abgetastetes Raster lässt sich nicht als VRT speichern. Speichern Sie als GeoTIFF.</translation>
    </message>
    <message>
      <source>The mapping is not affine, so the raster is resampled.</source>
      <translation>Die Abbildung ist nicht affin, daher wird das Raster neu abgetastet.</translation>
    </message>
    <message>
      <source>The resampling misses the correction by up to {miss} pixels. Transform smaller tiles.</source>
      <translation>Die Neuabtastung verfehlt die Korrektur um bis zu {miss} Pixel. Transformieren Sie kleinere Kacheln.</translation>
    </message>
    <message>
      <source>GDAL finds no raster bands in “{layer}”. Export the layer to a GeoTIFF first.</source>
      <translation>GDAL findet in „{layer}“ keine Rasterkanäle. Exportieren Sie den Layer zuerst als GeoTIFF.</translation>
    </message>
    <message>
      <source>“{layer}” is placed by a sensor model. Rectify it with “Warp (reproject)” first.</source>
      <translation>Die Lage von „{layer}“ ist durch ein Sensormodell festgelegt. Entzerren Sie den Layer zuerst mit „Transformieren (Reprojizieren)“.</translation>
    </message>
    <message>
      <source>“{layer}” has no georeferencing. As on the map, x is the column and y is minus the row.</source>
      <translation>„{layer}“ hat keine Georeferenzierung. Wie in der Karte ist x die Spalte und y die negative Zeilennummer.</translation>
    </message>
    <message>
      <source>This transformation needs heights, which a raster's corners lack. Fit a 2D or a levelled model.</source>
      <translation>Diese Transformation benötigt Höhen, die den Ecken eines Rasters fehlen. Verwenden Sie für die Einpassung ein 2D-Modell oder ein horizontiertes Modell.</translation>
    </message>
    <message>
      <source>The raster is taken to lie on the ellipsoid.</source>
      <translation>Das Raster wird als auf dem Ellipsoid liegend angenommen.</translation>
    </message>
    <message>
      <source>Only the plan is transformed. If the cells hold heights, they are still in the old height system.</source>
      <translation>Nur die Lage wird transformiert. Enthalten die Zellen Höhen, liegen diese weiterhin im alten Höhensystem vor.</translation>
    </message>
    <message>
      <source>This GDAL cannot store the coordinate epoch {epoch}. Set it in the layer's properties.</source>
      <translation>Dieses GDAL kann die Koordinatenepoche {epoch} nicht speichern. Setzen Sie sie in den Layereigenschaften.</translation>
    </message>
    <message>
      <source>“{layer}” changed during the run. Run the algorithm again.</source>
      <translation>„{layer}“ hat sich während der Ausführung geändert. Führen Sie den Algorithmus erneut aus.</translation>
    </message>
    <message>
      <source>These points have no Z, or lie outside the CRS, and are written without a geometry: {ids}.</source>
      <translation>Diese Punkte haben kein Z oder liegen außerhalb des KBS und werden ohne Geometrie geschrieben: {ids}.</translation>
    </message>
    <message>
      <source>A CRS here puts north first. PROJ is for east first, as on the map; give ogr2ogr the output PROJ_OGR.</source>
      <translation>Ein beteiligtes KBS nennt Nord zuerst. PROJ gilt für Ost zuerst, wie in der Karte; übergeben Sie ogr2ogr die Ausgabe PROJ_OGR.</translation>
    </message>
  </context>
</TS>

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
      <source>Parameter file</source>
      <translation>Parameterdatei</translation>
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
      <source>By default the one in the file. It is only assigned, except after a geocentric fit, whose result is converted to it.</source>
      <translation>Vorgabe ist das KBS aus der Datei. Es wird nur zugewiesen; allein nach einer geozentrischen Einpassung wird das Ergebnis dorthin umgerechnet.</translation>
    </message>
    <message>
      <source>Sigmas need a layer of single points, and a fit with sigmas or redundancy. Switch the option off.</source>
      <translation>Sigmas erfordern einen Layer mit Einzelpunkten und eine Einpassung mit Sigmas oder Redundanz. Schalten Sie die Option aus.</translation>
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
      <source>Layer units</source>
      <translation>Layereinheiten</translation>
    </message>
    <message>
      <source>For constants and fields alike. With degrees, layer units are metres.</source>
      <translation>Gilt für Konstanten und Felder. Bei Layern in Grad sind die Layereinheiten Meter.</translation>
    </message>
    <message>
      <source>A field of standard deviations. Y falls back to X. In a geocentric fit they are east, north and up.</source>
      <translation>Ein Feld mit Standardabweichungen. Fehlt Y, gilt X. Bei einer geozentrischen Einpassung stehen sie für Ost, Nord und Höhe.</translation>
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
      <source>Fit in geocentric coordinates</source>
      <translation>In geozentrischen Koordinaten einpassen</translation>
    </message>
    <message>
      <source>For 3D models. Each layer is converted on its own ellipsoid, with no datum shift. Layers in degrees always are.</source>
      <translation>Für 3D-Modelle. Jeder Layer wird auf seinem eigenen Ellipsoid umgerechnet, ohne Datumsübergang. Bei Layern in Grad geschieht das immer.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Bericht</translation>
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
      <source>Import coordinate list</source>
      <translation>Koordinatenliste importieren</translation>
    </message>
    <message>
      <source>import,coordinates,list,points,survey,text,csv,xlsx,excel,pnezd</source>
      <translation>import,koordinaten,liste,koordinatenverzeichnis,punkte,vermessung,text,csv,xlsx,excel,pnezd</translation>
    </message>
    <message>
      <source>Turns a list of points into a layer. The list may be CSV, text with tabs or spaces, or an xlsx workbook, with or without a header. IDs stay text, and heights, standard deviations and other columns are kept.
The log says how the file was read. Check the order of the axes there: unless the header names east and north, X or the first coordinate is taken as east. For a list with north first, set the columns to id,y,x,z.</source>
      <translation>Macht aus einer Punktliste einen Layer. Die Liste kann CSV, Text mit Tabulatoren oder Leerzeichen oder eine xlsx-Arbeitsmappe sein, mit oder ohne Kopfzeile. Punktnummern bleiben Text; Höhen, Standardabweichungen und weitere Spalten bleiben erhalten.
Das Protokoll zeigt, wie die Datei gelesen wurde. Prüfen Sie dort die Achsenreihenfolge: Benennt die Kopfzeile Ost und Nord nicht, gilt X oder die erste Koordinate als Ost. Steht in der Liste Nord zuerst, geben Sie als Spalten id,y,x,z an.</translation>
    </message>
    <message>
      <source>Coordinate list</source>
      <translation>Koordinatenliste</translation>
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
      <source>It is assigned, and no coordinate is changed. Leave it empty for a local grid.</source>
      <translation>Es wird zugewiesen, keine Koordinate ändert sich. Für ein lokales System leer lassen.</translation>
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
      <source>Points imported: {count}.</source>
      <translation>Importierte Punkte: {count}.</translation>
    </message>
    <message>
      <source>Cannot append to an existing layer. Write a new layer, then merge the two.</source>
      <translation>An einen bestehenden Layer kann nicht angehängt werden. Schreiben Sie einen neuen Layer, und führen Sie dann beide zusammen.</translation>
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
      <source>Input layer</source>
      <translation>Eingabelayer</translation>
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
      <source>Transformed layer</source>
      <translation>Transformierter Layer</translation>
    </message>
    <message>
      <source>PROJ string</source>
      <translation>PROJ-Zeichenkette</translation>
    </message>
    <message>
      <source>“{layer}” has no Z, which this transformation needs. Give it heights with “Set Z value”.</source>
      <translation>„{layer}“ hat kein Z, das diese Transformation benötigt. Ergänzen Sie Höhen mit „Z-Wert setzen“.</translation>
    </message>
    <message>
      <source>This transformation turns circles into ellipses. Arcs stay arcs through their three transformed points; segmentize them first if that matters.</source>
      <translation>Diese Transformation macht aus Kreisen Ellipsen. Bögen bleiben Bögen durch ihre drei transformierten Punkte; segmentieren Sie sie vorher, falls es darauf ankommt.</translation>
    </message>
    <message>
      <source>The feature #{number} of “{layer}” has no Z, or lies outside the CRS. Check it and the layer's CRS.</source>
      <translation>Das Objekt Nr. {number} von „{layer}“ hat kein Z oder liegt außerhalb des KBS. Prüfen Sie das Objekt und das KBS des Layers.</translation>
    </message>
    <message>
      <source>Features with no Z: {count}. They are taken to lie on the ellipsoid, which can shift them by millimetres per 100 m of height.</source>
      <translation>Objekte ohne Z: {count}. Sie werden als auf dem Ellipsoid liegend angenommen, was sie je 100 m Höhe um Millimeter verschieben kann.</translation>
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
      <source>Deformation analysis of many epochs</source>
      <translation>Deformationsanalyse mehrerer Epochen</translation>
    </message>
    <message>
      <source>deformation,monitoring,velocity,time series,epochs,trend,settlement,dam,landslide,helmert</source>
      <translation>deformation,überwachung,monitoring,geschwindigkeit,zeitreihe,epochen,trend,setzung,talsperre,rutschung,helmert</translation>
    </message>
    <message>
      <source>Finds how fast each point moves, and since when. One layer holds all epochs, each in any frame of its own. All are fitted to the reference epoch on one set of points that is stable throughout.
The displacements have a row for each point and epoch, and work with the temporal controller. The velocities are per year, and say whether a steady rate describes the movement.</source>
      <translation>Bestimmt, wie schnell sich jeder Punkt bewegt und seit wann. Ein Layer enthält alle Epochen, jede in einem beliebigen eigenen System. Alle werden über dieselben, durchgehend stabilen Punkte auf die Nullepoche eingepasst.
Die Verschiebungen haben eine Zeile je Punkt und Epoche und lassen sich mit der Zeitsteuerung abspielen. Die Geschwindigkeiten gelten pro Jahr und geben an, ob die Bewegung linear verläuft.</translation>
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
      <source>A date, a date-time, a decimal year, or text such as 2024-03-31. All points of a survey need the same value.</source>
      <translation>Ein Kalendertag, auch mit Uhrzeit, ein Dezimaljahr oder Text wie 2024-03-31. Alle Punkte einer Messung brauchen denselben Wert.</translation>
    </message>
    <message>
      <source>Sigma of a coordinate</source>
      <translation>Sigma einer Koordinate</translation>
    </message>
    <message>
      <source>Reference epoch</source>
      <translation>Nullepoche</translation>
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
      <source>{layer}: point ID</source>
      <translation>{layer}: Punktnummer</translation>
    </message>
    <message>
      <source>{layer}: sigma</source>
      <translation>{layer}: Sigma</translation>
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
      <source>Transformed points</source>
      <translation>Transformierte Punkte</translation>
    </message>
    <message>
      <source>PROJ string in the axis order of the CRSs, for ogr2ogr</source>
      <translation>PROJ-Zeichenkette in der Achsenreihenfolge der KBS, für ogr2ogr</translation>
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
      <source>A CRS here puts north first. PROJ is for east first, as on the map; give ogr2ogr the output PROJ_OGR.</source>
      <translation>Ein beteiligtes KBS nennt Nord zuerst. PROJ gilt für Ost zuerst, wie in der Karte; übergeben Sie ogr2ogr die Ausgabe PROJ_OGR.</translation>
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
      <source>Rotation {name}, position vector</source>
      <translation>Drehung {name}, Ortsvektor</translation>
    </message>
    <message>
      <source>Degrees of freedom</source>
      <translation>Freiheitsgrade</translation>
    </message>
    <message>
      <source>Number of common points</source>
      <translation>Anzahl der identischen Punkte</translation>
    </message>
    <message>
      <source>The points and their weights do not determine the model. Check the IDs and the sigmas, or choose a simpler model.</source>
      <translation>Die Punkte und ihre Gewichte bestimmen das Modell nicht. Prüfen Sie die Punktnummern und die Sigmas, oder wählen Sie ein einfacheres Modell.</translation>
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
      <source>There is no method “{name}”. Choose one of: {names}.</source>
      <translation>Es gibt kein Verfahren „{name}“. Zur Wahl stehen: {names}.</translation>
    </message>
    <message>
      <source>The two-sigma rule needs a positive sigma of the later epoch, which these points lack: {ids}. Give it, or choose another method.</source>
      <translation>Die Zwei-Sigma-Regel braucht ein positives Sigma der Folgeepoche, das diesen Punkten fehlt: {ids}. Geben Sie es an, oder wählen Sie ein anderes Verfahren.</translation>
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
      <source>One system is a mirror image of the other: easting and northing are probably swapped in one layer. Import it again with the other column order, or run “Swap X and Y coordinates” on it.</source>
      <translation>Ein System ist das Spiegelbild des anderen: Wahrscheinlich sind in einem Layer Rechts- und Hochwert vertauscht. Importieren Sie ihn erneut mit der anderen Spaltenfolge, oder wenden Sie „X- und Y-Koordinaten vertauschen“ darauf an.</translation>
    </message>
    <message>
      <source>The data show a clear scale of {scale} ({ppm} ppm from the fixed one), which this model reports as movement. Check the units and the distance reductions, or choose a Helmert model with a free scale.</source>
      <translation>Die Daten zeigen deutlich einen Maßstab von {scale} ({ppm} ppm vom festgehaltenen), den dieses Modell als Bewegung ausweist. Prüfen Sie die Einheiten und die Streckenreduktionen, oder wählen Sie ein Helmert-Modell mit freiem Maßstab.</translation>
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
      <source>{count} points are too few to estimate the accuracy from. Give the sigmas of the coordinates, or choose the method that keeps all datum points.</source>
      <translation>Zu wenige Punkte ({count}), um die Genauigkeit zu schätzen. Geben Sie die Sigmas der Koordinaten an, oder wählen Sie das Verfahren, das alle Datumspunkte behält.</translation>
    </message>
    <message>
      <source>{value} is no usable significance level. Give one from 1e-9 to 0.5, such as 0.001.</source>
      <translation>{value} ist kein brauchbares Signifikanzniveau. Geben Sie einen Wert von 1e-9 bis 0.5 an, etwa 0.001.</translation>
    </message>
    <message>
      <source>Too few points: “{model}” needs at least {needed} common points in the fit, but has {count} ({ids}). Add common points or datum points, or choose a simpler model.</source>
      <translation>Zu wenige Punkte für „{model}“. Nötige Passpunkte: mindestens {needed}; vorhanden: {count} ({ids}). Ergänzen Sie identische Punkte oder Datumspunkte, oder wählen Sie ein einfacheres Modell.</translation>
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
      <source>Rigid 2D (unimodal)</source>
      <translation>Starr 2D (unimodal)</translation>
    </message>
    <message>
      <source>Helmert 3D</source>
      <translation>Helmert 3D</translation>
    </message>
    <message>
      <source>Rigid 3D</source>
      <translation>Starr 3D</translation>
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
      <source>The points have the shapes {source} and {target}. Give two arrays of one shape (n, dimension).</source>
      <translation>Die Punkte haben die Formen {source} und {target}. Übergeben Sie zwei Arrays derselben Form (n, dimension).</translation>
    </message>
    <message>
      <source>These points have a sigma of 0 or none in both systems: {ids}. Give a positive sigma in at least one.</source>
      <translation>Diese Punkte haben in beiden Systemen das Sigma 0 oder keines: {ids}. Geben Sie in mindestens einem ein positives Sigma an.</translation>
    </message>
    <message>
      <source>These points have a negative or non-finite sigma: {ids}. Give positive standard deviations.</source>
      <translation>Diese Punkte haben ein negatives oder nicht endliches Sigma: {ids}. Geben Sie positive Standardabweichungen an.</translation>
    </message>
    <message>
      <source>“{name}” is not an array of numbers: {reason}</source>
      <translation>„{name}“ ist kein Array aus Zahlen: {reason}</translation>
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
      <source>Too few stable points tie this epoch to the reference, so it is left out and its displacements are NULL.</source>
      <translation>Zu wenige stabile Punkte verbinden diese Epoche mit der Nullepoche. Sie wird ausgelassen, und ihre Verschiebungen sind NULL.</translation>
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
      <source>No accuracy was given, so it was estimated from all epochs: {sigma} per coordinate. The tests take it as exact. If it is more than you expect, movement is hiding in it; give the true sigmas.</source>
      <translation>Es wurde keine Genauigkeit angegeben, daher wurde sie aus allen Epochen geschätzt: {sigma} je Koordinate. Die Tests nehmen den Wert als exakt. Ist er größer als erwartet, verbirgt sich Bewegung darin; geben Sie die wahren Sigmas an.</translation>
    </message>
    <message>
      <source>Too few stable points are in this epoch to check its datum.</source>
      <translation>Diese Epoche enthält zu wenige stabile Punkte, um ihre Lagerung zu kontrollieren.</translation>
    </message>
    <message>
      <source>These points are unstable in this epoch alone: {ids}. Unless something happened then, the survey was less accurate than its sigmas say.</source>
      <translation>Diese Punkte sind nur in dieser Epoche instabil: {ids}. Wenn damals nichts vorgefallen ist, war die Messung ungenauer, als ihre Sigmas angeben.</translation>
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
      <source>The points are too few to estimate the accuracy from. Give the sigmas of the coordinates.</source>
      <translation>Es sind zu wenige Punkte, um die Genauigkeit zu schätzen. Geben Sie die Sigmas der Koordinaten an.</translation>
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
      <source>Smallest detectable displacement</source>
      <translation>Kleinste aufdeckbare Verschiebung</translation>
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
      <source>Date of the epoch</source>
      <translation>Zeitpunkt der Epoche</translation>
    </message>
    <message>
      <source>Shown until</source>
      <translation>Angezeigt bis</translation>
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
      <source>{unit}/year</source>
      <translation>{unit}/Jahr</translation>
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
      <source>Status</source>
      <translation>Status</translation>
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
      <source>Ellipse: major semi-axis</source>
      <translation>Ellipse: große Halbachse</translation>
    </message>
    <message>
      <source>Ellipse: minor semi-axis</source>
      <translation>Ellipse: kleine Halbachse</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>Azimut</translation>
    </message>
    <message>
      <source>Ellipse: azimuth</source>
      <translation>Ellipse: Azimut</translation>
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
      <source>Used in the fit (1 = yes)</source>
      <translation>Als Passpunkt verwendet (1 = ja)</translation>
    </message>
    <message>
      <source>Datum point (1 = yes)</source>
      <translation>Datumspunkt (1 = ja)</translation>
    </message>
    <message>
      <source>Rotation {name}, coordinate frame</source>
      <translation>Drehung {name}, Koordinatenrahmen</translation>
    </message>
    <message>
      <source>Shear angle</source>
      <translation>Scherwinkel</translation>
    </message>
    <message>
      <source>No global test: it needs a fit weighted by sigmas, with redundancy.</source>
      <translation>Kein Globaltest: Er erfordert eine mit Sigmas gewichtete Einpassung mit Redundanz.</translation>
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
      <source>The datum of all epochs: {ids}.</source>
      <translation>Datumspunkte aller Epochen: {ids}.</translation>
    </message>
    <message>
      <source>{id}: {speed} ({trend}), first unstable in {epoch}.</source>
      <translation>{id}: {speed} ({trend}), erstmals instabil in Epoche {epoch}.</translation>
    </message>
    <message>
      <source>{size} mm/year</source>
      <translation>{size} mm/Jahr</translation>
    </message>
    <message>
      <source>Sigma0: {sigma0}. RMS: {rms}. Degrees of freedom: {freedom}.</source>
      <translation>Sigma0: {sigma0}. RMS: {rms}. Freiheitsgrade: {freedom}.</translation>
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
      <source>Unstable points ({count}): {ids}.</source>
      <translation>Instabile Punkte ({count}): {ids}.</translation>
    </message>
    <message>
      <source>Untested points ({count}): {ids}.</source>
      <translation>Ungetestete Punkte ({count}): {ids}.</translation>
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
      <source>Keep labels off the arrows</source>
      <translation>Pfeile von Beschriftungen freihalten</translation>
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
      <source>Hollow: object point, not datum</source>
      <translation>Hohl: Objektpunkt, kein Datumspunkt</translation>
    </message>
    <message>
      <source>Jump or acceleration</source>
      <translation>Sprung oder Beschleunigung</translation>
    </message>
    <message>
      <source>Up</source>
      <translation>Hebung</translation>
    </message>
    <message>
      <source>Down</source>
      <translation>Senkung</translation>
    </message>
    <message>
      <source>Towards +Z</source>
      <translation>In Richtung +Z</translation>
    </message>
    <message>
      <source>Towards −Z</source>
      <translation>In Richtung −Z</translation>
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
      <source>Unstable</source>
      <translation>Instabil</translation>
    </message>
    <message>
      <source>Stable</source>
      <translation>Stabil</translation>
    </message>
    <message>
      <source>Untested</source>
      <translation>Ungetestet</translation>
    </message>
    <message>
      <source>{size} mm</source>
      <translation>{size} mm</translation>
    </message>
    <message>
      <source>The smallest movement that the test reliably finds is between {low} and {high} mm, depending on the point.</source>
      <translation>Die kleinste Bewegung, die der Test zuverlässig aufdeckt, liegt je nach Punkt zwischen {low} und {high} mm.</translation>
    </message>
    <message>
      <source>Features with no partner in the other layer: {count}.</source>
      <translation>Objekte ohne Gegenstück im anderen Layer: {count}.</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <source>Quality of the fit</source>
      <translation>Güte der Einpassung</translation>
    </message>
    <message>
      <source>Steps of the search</source>
      <translation>Schritte der Suche</translation>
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
      <source>Standard deviations are scaled by sigma0. The translation is that of the coordinates' origin: far from the points it is uncertain and strongly correlated, which does not harm the transformed points.</source>
      <translation>Die Standardabweichungen sind mit Sigma0 skaliert. Die Translation bezieht sich auf den Koordinatenursprung: Liegt er weit von den Punkten, ist sie unsicher und stark korreliert, was den transformierten Punkten nicht schadet.</translation>
    </message>
    <message>
      <source>Correlations</source>
      <translation>Korrelationen</translation>
    </message>
    <message>
      <source>v are the residuals of the n points in the fit, P their weights, and u the number of parameters. In a fit weighted by sigmas, sigma0 has no unit and should be near 1; otherwise it is a length in the target's unit.</source>
      <translation>v sind die Restklaffungen der n Passpunkte, P ihre Gewichte und u die Anzahl der Parameter. In einer mit Sigmas gewichteten Einpassung ist Sigma0 einheitenlos und sollte nahe 1 liegen; sonst ist es eine Länge in der Einheit des Zielsystems.</translation>
    </message>
    <message>
      <source>The search chose the group of points that agrees best, and left out all the others at once. The figures are from the last fit.</source>
      <translation>Die Suche hat die am besten zusammenpassende Punktgruppe gewählt und alle übrigen Punkte auf einmal ausgeschlossen. Die Zahlen stammen aus der letzten Einpassung.</translation>
    </message>
    <message>
      <source>Each step removed the largest displacement with d ≥ 2·σP of the later epoch, and repeated the unweighted fit.</source>
      <translation>In jedem Schritt wurde der Punkt mit der größten Verschiebung d ≥ 2·σP der Folgeepoche ausgeschlossen und die ungewichtete Einpassung wiederholt.</translation>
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
      <source>No point was removed.</source>
      <translation>Kein Punkt wurde ausgeschlossen.</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Schritt</translation>
    </message>
    <message>
      <source>Role</source>
      <translation>Rolle</translation>
    </message>
    <message>
      <source>r is the redundancy: the share of a point's error that shows in its residual. MDD is the smallest displacement that the test finds with 80 % power. A stable point may have moved by less.</source>
      <translation>r ist der Redundanzanteil: der Anteil am Fehler eines Punktes, der sich in seiner Restklaffung zeigt. MDD ist die kleinste Verschiebung, die der Test mit einer Testgüte von 80 % aufdeckt. Ein stabiler Punkt kann sich um weniger bewegt haben.</translation>
    </message>
    <message>
      <source>Unmatched in “{layer}” ({count}): {ids}.</source>
      <translation>Nicht zugeordnet in „{layer}“ ({count}): {ids}.</translation>
    </message>
    <message>
      <source>Movements and confidence ellipses are enlarged {factor} times. Datum points are filled, object points hollow.</source>
      <translation>Bewegungen und Konfidenzellipsen sind {factor}-fach vergrößert. Datumspunkte sind gefüllt, Objektpunkte hohl.</translation>
    </message>
    <message>
      <source>A bar above or below a point is its rise or fall.</source>
      <translation>Ein Balken über oder unter einem Punkt zeigt seine Hebung oder Senkung.</translation>
    </message>
    <message>
      <source>A dashed arrow is cut short.</source>
      <translation>Ein gestrichelter Pfeil ist gekürzt.</translation>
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
      <source>untested</source>
      <translation>ungetestet</translation>
    </message>
    <message>
      <source>Written by Helmert {version} for QGIS on {date}.</source>
      <translation>Erstellt mit Helmert {version} für QGIS am {date}.</translation>
    </message>
    <message>
      <source>Unstable points: {count} of {total}.</source>
      <translation>Instabile Punkte: {count} von {total}.</translation>
    </message>
    <message>
      <source>No point could be tested.</source>
      <translation>Kein Punkt konnte getestet werden.</translation>
    </message>
    <message>
      <source>No movement was found. Points tested: {count}.</source>
      <translation>Es wurde keine Bewegung festgestellt. Getestete Punkte: {count}.</translation>
    </message>
    <message>
      <source>Points that could not be tested: {count}.</source>
      <translation>Punkte, die nicht getestet werden konnten: {count}.</translation>
    </message>
    <message>
      <source>Warnings: {count}. Read them before you rely on this result.</source>
      <translation>Warnungen: {count}. Lesen Sie sie, bevor Sie sich auf dieses Ergebnis verlassen.</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Layer</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>KBS</translation>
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
      <source>A displacement is the transformed source (the later epoch) minus the target (the reference epoch).</source>
      <translation>Eine Verschiebung ist die transformierte Position aus dem Startsystem (Folgeepoche) minus die Position im Zielsystem (Nullepoche).</translation>
    </message>
    <message>
      <source>The parameters are geocentric, in metres. Displacements are east, north and up, and azimuths run clockwise from true north.</source>
      <translation>Die Parameter sind geozentrisch, in Metern. Verschiebungen sind in Ost, Nord und Höhe angegeben, Azimute zählen im Uhrzeigersinn ab geografisch Nord.</translation>
    </message>
    <message>
      <source>x is the first map axis (easting) and y the second. Azimuths run clockwise from grid north. Translations are in the target's unit.</source>
      <translation>x ist die erste Kartenachse (Rechtswert), y die zweite. Azimute zählen im Uhrzeigersinn ab Gitternord. Translationen sind in der Einheit des Zielsystems angegeben.</translation>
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
      <source>Epochs: {count}, from {first} to {last}.</source>
      <translation>Epochen: {count}, von {first} bis {last}.</translation>
    </message>
    <message>
      <source>A velocity is the slope of a straight line through a point's positions. Its standard deviation follows from the sigmas, and allows for the errors that all displacements share with the reference epoch.</source>
      <translation>Eine Geschwindigkeit ist die Steigung der ausgleichenden Geraden durch die Positionen eines Punktes. Ihre Standardabweichung folgt aus den Sigmas und berücksichtigt die Fehler der Nullepoche, die allen Verschiebungen gemeinsam sind.</translation>
    </message>
    <message>
      <source>Epochs</source>
      <translation>Epochen</translation>
    </message>
    <message>
      <source>Displacement against time</source>
      <translation>Zeit-Verschiebungs-Diagramme</translation>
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
      <source>Trend</source>
      <translation>Trend</translation>
    </message>
    <message>
      <source>First unstable</source>
      <translation>Instabil ab</translation>
    </message>
    <message>
      <source>Velocities and their standard deviations are in mm a year. Where the trend is not a steady rate, the velocity is only a mean.</source>
      <translation>Geschwindigkeiten und ihre Standardabweichungen sind in mm pro Jahr angegeben. Ist der Trend nicht linear, ist die Geschwindigkeit nur ein Mittelwert.</translation>
    </message>
    <message>
      <source>The band is each displacement's confidence interval at {level} %.</source>
      <translation>Das Band ist das Konfidenzintervall jeder Verschiebung für {level} %.</translation>
    </message>
    <message>
      <source>The style was not saved with {path}: {reason}</source>
      <translation>Der Stil wurde nicht mit {path} gespeichert: {reason}</translation>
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
      <source>“{layer}” has no CRS, so its coordinates are taken as metres.</source>
      <translation>„{layer}“ hat kein KBS, daher gelten die Koordinaten als Meter.</translation>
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
      <source>The datum expression {expression} is true for none of the common points. Correct it, or clear it to let all points carry the fit.</source>
      <translation>Der Ausdruck für die Datumspunkte {expression} trifft auf keinen der identischen Punkte zu. Berichtigen Sie ihn, oder löschen Sie ihn, damit alle Punkte als Passpunkte dienen dürfen.</translation>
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
      <source>The transformed heights are in the target's unit, although the points keep the source's CRS.</source>
      <translation>Die transformierten Höhen haben die Einheit des Zielsystems, obwohl die Punkte das KBS des Startsystems behalten.</translation>
    </message>
    <message>
      <source>The coordinates of “{layer}” cannot be the degrees of {crs}, so it is taken as a local grid. Assign its true CRS, or none.</source>
      <translation>Die Koordinaten von „{layer}“ können keine Gradwerte in {crs} sein und gelten daher als lokales System. Weisen Sie das richtige KBS zu oder keines.</translation>
    </message>
    <message>
      <source>A geocentric fit needs a 3D model. Choose one, or switch the geocentric option off.</source>
      <translation>Eine geozentrische Einpassung braucht ein 3D-Modell. Wählen Sie eines, oder schalten Sie die geozentrische Option aus.</translation>
    </message>
    <message>
      <source>“{layer}” is geocentric, so displacements and sigmas are along X, Y and Z. For east, north and up, reproject it to degrees.</source>
      <translation>„{layer}“ ist geozentrisch, daher gelten Verschiebungen und Sigmas entlang X, Y und Z. Für Ost, Nord und Höhe reprojizieren Sie den Layer in geografische Koordinaten.</translation>
    </message>
    <message>
      <source>Lengths in {crs} are {scale} times the true ones here, and so are the displacements. Reproject the layers to a CRS made for surveying.</source>
      <translation>Längen in {crs} sind hier {scale}-mal so groß wie die wahren, ebenso die Verschiebungen. Reprojizieren Sie die Layer in ein für die Vermessung geeignetes KBS.</translation>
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
      <source>“{layer}” has heights in another unit than its plan coordinates ({crs}). Switch the geocentric option on.</source>
      <translation>„{layer}“ hat Höhen in einer anderen Einheit als die Lagekoordinaten ({crs}). Schalten Sie die geozentrische Option ein.</translation>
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
      <source>These points of “{layer}” have no Z, which the model needs: {ids}. Give them heights with “Set Z value”, leave them out, or choose a 2D model.</source>
      <translation>Diese Punkte von „{layer}“ haben kein Z, das das Modell benötigt: {ids}. Ergänzen Sie Höhen mit „Z-Wert setzen“, lassen Sie die Punkte weg, oder wählen Sie ein 2D-Modell.</translation>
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
      <source>The epoch “{value}” is no readable date. Write it as 2024-03-31, or as a decimal year such as 2024.25.</source>
      <translation>Die Epoche „{value}“ ist keine lesbare Zeitangabe. Schreiben Sie sie als 2024-03-31 oder als Dezimaljahr wie 2024.25.</translation>
    </message>
    <message>
      <source>The epoch “{value}” is ambiguous: it can be read as two different dates. Write it as 2024-03-31.</source>
      <translation>Die Epoche „{value}“ ist mehrdeutig: Sie lässt sich als zwei verschiedene Tage lesen. Schreiben Sie sie als 2024-03-31.</translation>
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
      <source>The field {old} is written as {new}, because its name is taken.</source>
      <translation>Das Feld {old} wird als {new} geschrieben, weil sein Name vergeben ist.</translation>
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
      <source>Points with no height cannot be written to {path} beside points with one. Save to a GeoPackage.</source>
      <translation>Punkte ohne Höhe können nicht zusammen mit Punkten mit Höhe nach {path} geschrieben werden. Speichern Sie in ein GeoPackage.</translation>
    </message>
    <message>
      <source>Duplicate IDs in “{layer}”: {ids}. Give each point its own ID, or select one feature of each.</source>
      <translation>Doppelte Punktnummern in „{layer}“: {ids}. Geben Sie jedem Punkt eine eigene Nummer, oder wählen Sie je ein Objekt aus.</translation>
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
      <source>The points in these lines have no height, and get none: {lines}.</source>
      <translation>Die Punkte in diesen Zeilen haben keine Höhe und erhalten auch keine: {lines}.</translation>
    </message>
    <message>
      <source>Cannot read {path}: {reason}. Check the path, and close any program that uses the file.</source>
      <translation>{path} kann nicht gelesen werden: {reason}. Prüfen Sie den Pfad, und schließen Sie Programme, die die Datei verwenden.</translation>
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
      <source>The encoding is {encoding}. Columns are separated by {separator}.</source>
      <translation>Die Kodierung ist {encoding}. Die Spalten sind durch {separator} getrennt.</translation>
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
      <source>The standard deviations in {columns} were converted to {unit}, the unit of the coordinates. In the analysis, leave their unit at layer units.</source>
      <translation>Die Standardabweichungen in {columns} wurden in {unit} umgerechnet, die Einheit der Koordinaten. Belassen Sie ihre Einheit in der Analyse bei Layereinheiten.</translation>
    </message>
    <message>
      <source>The list says {text}, but those values were not converted. The layer's unit is taken as {unit}.</source>
      <translation>Die Liste nennt {text}, diese Werte wurden aber nicht umgerechnet. Als Einheit des Layers gilt {unit}.</translation>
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
      <source>Column {east} was assumed to be east and column {north} north. Many countries call north X, and PNEZD files put it first. If this list has them the other way round, set COLUMNS to {swapped}.</source>
      <translation>Spalte {east} wurde als Ost und Spalte {north} als Nord angenommen. In vielen Ländern heißt Nord X, und PNEZD-Dateien nennen es zuerst. Ist es in dieser Liste umgekehrt, setzen Sie COLUMNS auf {swapped}.</translation>
    </message>
    <message>
      <source>COLUMNS is “{columns}”, but it must name x and y once each, and the list has {count} columns. Write one of id, x, y, z, sx, sy, sz or - for each column, such as id,y,x,z.</source>
      <translation>COLUMNS ist „{columns}“, muss aber x und y je einmal nennen, und die Spaltenzahl der Liste ist {count}. Schreiben Sie für jede Spalte eines von id, x, y, z, sx, sy, sz oder -, etwa id,y,x,z.</translation>
    </message>
    <message>
      <source>Column 4 was read as the height. If it is a code or a standard deviation, set COLUMNS.</source>
      <translation>Spalte 4 wurde als Höhe gelesen. Ist sie ein Code oder eine Standardabweichung, setzen Sie COLUMNS.</translation>
    </message>
    <message>
      <source>The file is too large for a coordinate list. The limits are {size} MB, {lines} lines, {columns} columns and {length} characters in a line. Split the file, or load it with QGIS's Data Source Manager.</source>
      <translation>Die Datei ist zu groß für eine Koordinatenliste. Die Grenzen sind {size} MB, {lines} Zeilen, {columns} Spalten und {length} Zeichen je Zeile. Teilen Sie die Datei, oder laden Sie sie mit der Datenquellenverwaltung von QGIS.</translation>
    </message>
    <message>
      <source>The file is damaged, or is neither text nor an xlsx workbook. Save it again as CSV or xlsx.</source>
      <translation>Die Datei ist beschädigt oder weder Text noch eine xlsx-Arbeitsmappe. Speichern Sie sie neu als CSV oder xlsx.</translation>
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
      <source>The workbook has no data on a sheet named “{sheet}”. Set SHEET to one of these: {sheets}.</source>
      <translation>Die Arbeitsmappe hat keine Daten auf einem Blatt namens „{sheet}“. Setzen Sie SHEET auf eines von diesen: {sheets}.</translation>
    </message>
    <message>
      <source>Only the sheet “{sheet}” was read. To read another, set SHEET to one of these: {sheets}.</source>
      <translation>Nur das Blatt „{sheet}“ wurde gelesen. Um ein anderes zu lesen, setzen Sie SHEET auf eines von diesen: {sheets}.</translation>
    </message>
    <message>
      <source>The layer is in {given}, but the transformation starts from {expected}. Check the layer's CRS and the direction.</source>
      <translation>Der Layer liegt in {given} vor, die Transformation geht aber von {expected} aus. Prüfen Sie das KBS des Layers und die Richtung.</translation>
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
      <source>There is no single epoch “{value}”. Choose one of: {names}.</source>
      <translation>Es gibt keine eindeutige Epoche „{value}“. Zur Wahl stehen: {names}.</translation>
    </message>
    <message>
      <source>A series needs a positive sigma in every epoch, and these points have 0: {ids}. Give their true sigma, however small.</source>
      <translation>Eine Zeitreihe braucht in jeder Epoche ein positives Sigma, diese Punkte haben aber 0: {ids}. Geben Sie ihr wahres Sigma an, wie klein es auch ist.</translation>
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
      <source>Cannot write {path}: it came out incomplete. Free some disk space, or choose another place.</source>
      <translation>{path} kann nicht geschrieben werden: Die Datei ist unvollständig. Geben Sie Speicherplatz frei, oder wählen Sie einen anderen Ort.</translation>
    </message>
    <message>
      <source>“{layer}” has new features that are not saved yet. Save its edits first.</source>
      <translation>„{layer}“ hat neue Objekte, die noch nicht gespeichert sind. Speichern Sie zuerst die Änderungen.</translation>
    </message>
    <message>
      <source>“{layer}” changed during the run. Run the algorithm again.</source>
      <translation>„{layer}“ hat sich während der Ausführung geändert. Führen Sie den Algorithmus erneut aus.</translation>
    </message>
    <message>
      <source>These points have no Z, or lie outside the CRS, and are written without a geometry: {ids}.</source>
      <translation>Diese Punkte haben kein Z oder liegen außerhalb des KBS und werden ohne Geometrie geschrieben: {ids}.</translation>
    </message>
  </context>
</TS>

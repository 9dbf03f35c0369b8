<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl" sourcelanguage="en">
  <extra-note>Machine-made translation, not reviewed by native speakers. To correct it, see docs/translations.md.</extra-note>
  <context>
    <name>Helmert</name>
    <message>
      <source>Apply saved transformation</source>
      <translation>Zastosuj zapisaną transformację</translation>
    </message>
    <message>
      <source>helmert,apply,transform,parameters,inverse,local grid</source>
      <translation>helmert,zastosuj,transformacja,parametry,odwrotna,układ lokalny</translation>
    </message>
    <message>
      <source>Transforms any vector layer with the parameter file of an earlier fit, or with its exact inverse. Attributes, parts, curves and M values are kept, and so is Z under a 2D model.</source>
      <translation>Transformuje dowolną warstwę wektorową według pliku parametrów z wcześniejszego wpasowania albo ścisłą transformacją odwrotną. Atrybuty, części, krzywe i wartości M zostają zachowane, a w modelu 2D także Z.</translation>
    </message>
    <message>
      <source>Parameter file</source>
      <translation>Plik parametrów</translation>
    </message>
    <message>
      <source>Add the sigmas that the parameters cause</source>
      <translation>Dodaj błędy średnie wynikające z parametrów</translation>
    </message>
    <message>
      <source>For single points: hm_sx, hm_sy and hm_sz, without the points' own errors.</source>
      <translation>Dla pojedynczych punktów: hm_sx, hm_sy i hm_sz, bez błędów własnych punktów.</translation>
    </message>
    <message>
      <source>By default the one in the file. It is only assigned, except after a geocentric fit, whose result is converted to it.</source>
      <translation>Domyślnie układ z pliku. Jest tylko przypisywany; jedynie po wpasowaniu geocentrycznym wynik jest do niego przeliczany.</translation>
    </message>
    <message>
      <source>Sigmas need a layer of single points, and a fit with sigmas or redundancy. Switch the option off.</source>
      <translation>Błędy średnie wymagają warstwy pojedynczych punktów oraz wpasowania z błędami średnimi lub z obserwacjami nadliczbowymi. Wyłącz tę opcję.</translation>
    </message>
    <message>
      <source>The field that names each point, as text or as a number.</source>
      <translation>Pole z oznaczeniem każdego punktu, tekstowe lub liczbowe.</translation>
    </message>
    <message>
      <source>The standard deviation of one coordinate, used where no field gives one. With no sigma at all, the accuracy is estimated from the data.</source>
      <translation>Błąd średni jednej współrzędnej, używany tam, gdzie nie podaje go żadne pole. Jeśli nie podano żadnego, dokładność jest szacowana z danych.</translation>
    </message>
    <message>
      <source>Unit of the sigmas</source>
      <translation>Jednostka błędów średnich</translation>
    </message>
    <message>
      <source>Layer units</source>
      <translation>Jednostki warstwy</translation>
    </message>
    <message>
      <source>For constants and fields alike. With degrees, layer units are metres.</source>
      <translation>Dotyczy stałych i pól. Dla warstw w stopniach jednostką warstwy jest metr.</translation>
    </message>
    <message>
      <source>A field of standard deviations. Y falls back to X. In a geocentric fit they are east, north and up.</source>
      <translation>Pole z błędami średnimi. Gdy brak Y, używane jest X. We wpasowaniu geocentrycznym odnoszą się do kierunków: wschód, północ i góra.</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Model</translation>
    </message>
    <message>
      <source>Choose a rigid model when the scale is known to be the same: a free scale can absorb real movement.</source>
      <translation>Wybierz model izometryczny, gdy wiadomo, że skala jest ta sama: swobodna skala może wchłonąć rzeczywiste przemieszczenia.</translation>
    </message>
    <message>
      <source>Datum points</source>
      <translation>Punkty odniesienia</translation>
    </message>
    <message>
      <source>An expression for the points that may carry the fit. The others are object points: tested, never fitted. Empty means all.</source>
      <translation>Wyrażenie wskazujące punkty, które mogą być punktami dostosowania. Pozostałe to punkty kontrolowane: są testowane, ale nie biorą udziału we wpasowaniu. Puste oznacza wszystkie.</translation>
    </message>
    <message>
      <source>Search for moved points</source>
      <translation>Wyszukiwanie punktów przemieszczonych</translation>
    </message>
    <message>
      <source>Consensus also finds points that moved together. Use the two-sigma rule only where it is prescribed: it raises many false alarms.</source>
      <translation>Metoda konsensusu wykrywa także punkty, które przemieściły się razem. Reguły dwóch sigm używaj tylko tam, gdzie jest wymagana: daje wiele fałszywych alarmów.</translation>
    </message>
    <message>
      <source>Significance level per point</source>
      <translation>Poziom istotności dla punktu</translation>
    </message>
    <message>
      <source>The chance that a point which did not move is called unstable.</source>
      <translation>Prawdopodobieństwo, że punkt nieprzemieszczony zostanie uznany za niestabilny.</translation>
    </message>
    <message>
      <source>Fit in geocentric coordinates</source>
      <translation>Wpasuj we współrzędnych geocentrycznych</translation>
    </message>
    <message>
      <source>For 3D models. Each layer is converted on its own ellipsoid, with no datum shift. Layers in degrees always are.</source>
      <translation>Dla modeli 3D. Każda warstwa jest przeliczana na własnej elipsoidzie, bez zmiany układu odniesienia. Warstwy w stopniach są tak przeliczane zawsze.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Raport</translation>
    </message>
    <message>
      <source>Datum shift with seven parameters</source>
      <translation>Siedmioparametrowa zmiana układu odniesienia</translation>
    </message>
    <message>
      <source>helmert,datum,shift,seven parameters,bursa-wolf,geocentric,position vector,coordinate frame</source>
      <translation>helmert,układ odniesienia,datum,transformacja,siedem parametrów,bursa-wolf,geocentryczny,position vector,coordinate frame</translation>
    </message>
    <message>
      <source>Applies a published 3D Helmert transformation. A layer in degrees or in a projection is converted to geocentric coordinates on its own ellipsoid, shifted, and converted to the CRS of the result, with no other datum shift. A geocentric layer, or one with no CRS, is taken as X, Y and Z.
Take the convention from the source of the parameters: the wrong one turns the points the other way.</source>
      <translation>Stosuje opublikowaną transformację Helmerta 3D. Warstwa w stopniach lub w odwzorowaniu jest przeliczana na współrzędne geocentryczne na własnej elipsoidzie, transformowana i przeliczana do układu współrzędnych wyniku, bez żadnej innej zmiany układu odniesienia. Warstwa geocentryczna lub bez układu współrzędnych jest traktowana jako X, Y i Z.
Konwencję przyjmij za źródłem parametrów: niewłaściwa obraca punkty w przeciwną stronę.</translation>
    </message>
    <message>
      <source>Translation {name}</source>
      <translation>Przesunięcie {name}</translation>
    </message>
    <message>
      <source>Rotation {name} (arc-seconds)</source>
      <translation>Obrót {name} (sekundy łuku)</translation>
    </message>
    <message>
      <source>Scale difference (ppm)</source>
      <translation>Zmiana skali (ppm)</translation>
    </message>
    <message>
      <source>Position vector</source>
      <translation>Wektor położenia (Position Vector)</translation>
    </message>
    <message>
      <source>Coordinate frame</source>
      <translation>Osie układu (Coordinate Frame)</translation>
    </message>
    <message>
      <source>Convention of the rotations</source>
      <translation>Konwencja obrotów</translation>
    </message>
    <message>
      <source>Use the small-angle formula</source>
      <translation>Użyj wzoru dla małych kątów</translation>
    </message>
    <message>
      <source>The linearised matrix of the EPSG methods, in place of the exact rotation.</source>
      <translation>Zlinearyzowana macierz metod EPSG zamiast ścisłego obrotu.</translation>
    </message>
    <message>
      <source>A CRS on the new datum. By default the result is given in the input's CRS.</source>
      <translation>Układ współrzędnych w nowym układzie odniesienia. Domyślnie wynik jest podawany w układzie warstwy wejściowej.</translation>
    </message>
    <message>
      <source>Import coordinate list</source>
      <translation>Importuj wykaz współrzędnych</translation>
    </message>
    <message>
      <source>import,coordinates,list,points,survey,text,csv,xlsx,excel,pnezd</source>
      <translation>import,współrzędne,wykaz,lista,punkty,pomiar,tekst,csv,xlsx,excel,pnezd</translation>
    </message>
    <message>
      <source>Turns a list of points into a layer. The list may be CSV, text with tabs or spaces, or an xlsx workbook, with or without a header. IDs stay text, and heights, standard deviations and other columns are kept.
The log says how the file was read. Check the order of the axes there: unless the header names east and north, X or the first coordinate is taken as east. For a list with north first, set the columns to id,y,x,z.</source>
      <translation>Tworzy warstwę z wykazu punktów. Wykaz może być plikiem CSV, tekstem z tabulatorami lub spacjami albo skoroszytem xlsx, z nagłówkiem lub bez. Numery punktów pozostają tekstem, a wysokości, błędy średnie i inne kolumny zostają zachowane.
Dziennik podaje, jak odczytano plik. Sprawdź w nim kolejność osi: jeśli nagłówek nie wskazuje wschodu i północy, X lub pierwsza współrzędna jest traktowana jako wschodnia. Dla wykazu, w którym pierwsza jest współrzędna północna, ustaw kolumny id,y,x,z.</translation>
    </message>
    <message>
      <source>Coordinate list</source>
      <translation>Wykaz współrzędnych</translation>
    </message>
    <message>
      <source>Columns in order, such as id,y,x,z</source>
      <translation>Kolejność kolumn, np. id,y,x,z</translation>
    </message>
    <message>
      <source>One of id, x (east), y (north), z, sx, sy and sz for each column, or - for any other. Leave it empty to have the columns recognised.</source>
      <translation>Dla każdej kolumny jedno z: id, x (wschód), y (północ), z, sx, sy i sz, albo - dla każdej innej. Pozostaw puste, aby kolumny zostały rozpoznane.</translation>
    </message>
    <message>
      <source>CRS of the coordinates</source>
      <translation>Układ współrzędnych wykazu</translation>
    </message>
    <message>
      <source>It is assigned, and no coordinate is changed. Leave it empty for a local grid.</source>
      <translation>Jest tylko przypisywany, współrzędne się nie zmieniają. Dla układu lokalnego pozostaw puste.</translation>
    </message>
    <message>
      <source>Encoding, such as windows-1250</source>
      <translation>Kodowanie, np. windows-1250</translation>
    </message>
    <message>
      <source>Sheet of the workbook</source>
      <translation>Arkusz skoroszytu</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Punkty</translation>
    </message>
    <message>
      <source>Number of points</source>
      <translation>Liczba punktów</translation>
    </message>
    <message>
      <source>Points imported: {count}.</source>
      <translation>Zaimportowane punkty: {count}.</translation>
    </message>
    <message>
      <source>Cannot append to an existing layer. Write a new layer, then merge the two.</source>
      <translation>Nie można dopisać do istniejącej warstwy. Zapisz nową warstwę, a potem złącz obie.</translation>
    </message>
    <message>
      <source>The output {path} would replace an input. Choose another file or layer name.</source>
      <translation>Wynik {path} zastąpiłby dane wejściowe. Wybierz inną nazwę pliku lub warstwy.</translation>
    </message>
    <message>
      <source>Two outputs go to {path}, and one would replace the other. Choose two files, or use “Save to GeoPackage” with two layer names.</source>
      <translation>Dwa wyniki trafiają do {path} i jeden zastąpiłby drugi. Wybierz dwa pliki albo użyj „Zapisz jako GeoPackage” z dwiema nazwami warstw.</translation>
    </message>
    <message>
      <source>Cannot write {path}: {reason}. Close any program that uses it, or choose another place or format.</source>
      <translation>Nie można zapisać {path}: {reason}. Zamknij programy używające tego pliku albo wybierz inne miejsce lub format.</translation>
    </message>
    <message>
      <source>Input layer</source>
      <translation>Warstwa wejściowa</translation>
    </message>
    <message>
      <source>Apply the inverse</source>
      <translation>Zastosuj transformację odwrotną</translation>
    </message>
    <message>
      <source>CRS of the result</source>
      <translation>Układ współrzędnych wyniku</translation>
    </message>
    <message>
      <source>Transformed layer</source>
      <translation>Warstwa po transformacji</translation>
    </message>
    <message>
      <source>PROJ string</source>
      <translation>Ciąg PROJ</translation>
    </message>
    <message>
      <source>“{layer}” has no Z, which this transformation needs. Give it heights with “Set Z value”.</source>
      <translation>Warstwa „{layer}” nie ma współrzędnej Z, której wymaga ta transformacja. Nadaj wysokości algorytmem „Ustaw wartość Z”.</translation>
    </message>
    <message>
      <source>This transformation turns circles into ellipses. Arcs stay arcs through their three transformed points; segmentize them first if that matters.</source>
      <translation>Ta transformacja zamienia okręgi w elipsy. Łuki pozostają łukami przez swoje trzy przetransformowane punkty; jeśli ma to znaczenie, najpierw podziel je na segmenty.</translation>
    </message>
    <message>
      <source>The feature #{number} of “{layer}” has no Z, or lies outside the CRS. Check it and the layer's CRS.</source>
      <translation>Obiekt nr {number} warstwy „{layer}” nie ma Z lub leży poza zasięgiem układu współrzędnych. Sprawdź obiekt i układ warstwy.</translation>
    </message>
    <message>
      <source>Features with no Z: {count}. They are taken to lie on the ellipsoid, which can shift them by millimetres per 100 m of height.</source>
      <translation>Obiekty bez Z: {count}. Przyjęto, że leżą na elipsoidzie, co może je przesunąć o milimetry na każde 100 m wysokości.</translation>
    </message>
    <message>
      <source>QGIS knows no CRS “{value}”. Give one such as EPSG:25832, or none.</source>
      <translation>QGIS nie zna układu współrzędnych „{value}”. Podaj układ, np. EPSG:25832, albo nie podawaj żadnego.</translation>
    </message>
    <message>
      <source>Cancelled. No result was kept.</source>
      <translation>Anulowano. Nie zachowano żadnego wyniku.</translation>
    </message>
    <message>
      <source>Deformation analysis of many epochs</source>
      <translation>Analiza deformacji z wielu epok</translation>
    </message>
    <message>
      <source>deformation,monitoring,velocity,time series,epochs,trend,settlement,dam,landslide,helmert</source>
      <translation>deformacja,przemieszczenia,monitoring,prędkość,szereg czasowy,epoki,trend,osiadanie,zapora,osuwisko,helmert</translation>
    </message>
    <message>
      <source>Finds how fast each point moves, and since when. One layer holds all epochs, each in any frame of its own. All are fitted to the reference epoch on one set of points that is stable throughout.
The displacements have a row for each point and epoch, and work with the temporal controller. The velocities are per year, and say whether a steady rate describes the movement.</source>
      <translation>Wyznacza, jak szybko i od kiedy przemieszcza się każdy punkt. Jedna warstwa zawiera wszystkie epoki, każdą w dowolnym własnym układzie. Wszystkie są wpasowywane w epokę wyjściową na jednym zbiorze punktów stabilnych przez cały okres.
Przemieszczenia mają po jednym wierszu na punkt i epokę i współpracują z Kontrolerem czasu. Prędkości są roczne i wskazują, czy ruch jest jednostajny.</translation>
    </message>
    <message>
      <source>Points of all epochs</source>
      <translation>Punkty wszystkich epok</translation>
    </message>
    <message>
      <source>Point ID</source>
      <translation>Nr pkt.</translation>
    </message>
    <message>
      <source>Epoch</source>
      <translation>Epoka</translation>
    </message>
    <message>
      <source>A date, a date-time, a decimal year, or text such as 2024-03-31. All points of a survey need the same value.</source>
      <translation>Data, data z godziną, rok dziesiętny lub tekst, np. 2024-03-31. Wszystkie punkty jednego pomiaru muszą mieć tę samą wartość.</translation>
    </message>
    <message>
      <source>Sigma of a coordinate</source>
      <translation>Błąd średni współrzędnej</translation>
    </message>
    <message>
      <source>Reference epoch</source>
      <translation>Epoka wyjściowa</translation>
    </message>
    <message>
      <source>By default the earliest.</source>
      <translation>Domyślnie najwcześniejsza.</translation>
    </message>
    <message>
      <source>Sigma field for {axis}</source>
      <translation>Pole błędu średniego {axis}</translation>
    </message>
    <message>
      <source>Displacements</source>
      <translation>Przemieszczenia</translation>
    </message>
    <message>
      <source>Velocities</source>
      <translation>Prędkości</translation>
    </message>
    <message>
      <source>Number of epochs</source>
      <translation>Liczba epok</translation>
    </message>
    <message>
      <source>Number of unstable points</source>
      <translation>Liczba punktów niestabilnych</translation>
    </message>
    <message>
      <source>{layer}: point ID</source>
      <translation>{layer}: numer punktu</translation>
    </message>
    <message>
      <source>{layer}: sigma</source>
      <translation>{layer}: błąd średni</translation>
    </message>
    <message>
      <source>{layer}: weight field</source>
      <translation>{layer}: pole wagi</translation>
    </message>
    <message>
      <source>A plain weight. A weight of 0 keeps the point out of the fit.</source>
      <translation>Zwykła waga. Waga 0 wyłącza punkt z wpasowania.</translation>
    </message>
    <message>
      <source>Known scale factor</source>
      <translation>Znany współczynnik skali</translation>
    </message>
    <message>
      <source>For Helmert 2D and Helmert 3D: hold the scale at this factor.</source>
      <translation>Dla modeli Helmert 2D i Helmert 3D: skala zostaje ustalona na tej wartości.</translation>
    </message>
    <message>
      <source>Transformed points</source>
      <translation>Punkty po transformacji</translation>
    </message>
    <message>
      <source>PROJ string in the axis order of the CRSs, for ogr2ogr</source>
      <translation>Ciąg PROJ w kolejności osi układów współrzędnych, dla ogr2ogr</translation>
    </message>
    <message>
      <source>Deformation analysis of two epochs</source>
      <translation>Analiza deformacji z dwóch epok</translation>
    </message>
    <message>
      <source>Later epoch</source>
      <translation>Epoka aktualna</translation>
    </message>
    <message>
      <source>deformation,displacement,movement,monitoring,stable,epoch,dam,landslide,helmert,survey</source>
      <translation>deformacja,przemieszczenie,ruch,monitoring,stabilność,stałość,epoka,zapora,osuwisko,helmert,pomiar</translation>
    </message>
    <message>
      <source>Finds the points that moved between two surveys. The layers are joined on a point ID, and the later epoch is fitted to the reference epoch on the points that prove stable.
Give the standard deviation of a coordinate in each epoch, as a constant or, under Advanced, as fields.
Displacements are transformed later epoch minus reference epoch. Their attributes are true values; the arrows are exaggerated by the layer variable helmert_exaggeration. Read the warnings in the log or the report before you rely on the verdicts.</source>
      <translation>Wykrywa punkty, które przemieściły się między dwoma pomiarami. Warstwy są łączone według numeru punktu, a epoka aktualna jest wpasowywana w wyjściową na punktach, które okażą się stabilne.
Podaj błąd średni współrzędnej w każdej epoce, jako stałą lub, w sekcji „Zaawansowane parametry”, jako pola.
Przemieszczenie to epoka aktualna po transformacji minus epoka wyjściowa. Atrybuty zawierają wartości rzeczywiste; strzałki są powiększane według zmiennej warstwy helmert_exaggeration. Zanim oprzesz się na ocenach, przeczytaj ostrzeżenia w dzienniku lub w raporcie.</translation>
    </message>
    <message>
      <source>Fit transformation to common points</source>
      <translation>Wyznacz transformację z punktów dostosowania</translation>
    </message>
    <message>
      <source>Source points</source>
      <translation>Punkty w układzie pierwotnym</translation>
    </message>
    <message>
      <source>Target points</source>
      <translation>Punkty w układzie wtórnym</translation>
    </message>
    <message>
      <source>helmert,transformation,similarity,affine,rigid,datum,control points,least squares,local grid</source>
      <translation>helmert,transformacja,podobieństwo,afiniczna,izometryczna,układ odniesienia,punkty dostosowania,punkty łączne,wpasowanie,najmniejsze kwadraty,układ lokalny</translation>
    </message>
    <message>
      <source>Fits a transformation from the source points to the target points with the same IDs, by least squares, and transforms every source point. Neither layer is reprojected.
All common points carry the fit, and each is tested. To leave out those that do not agree, choose a search under Advanced.
Save the parameter file to transform other layers with “Apply saved transformation”.</source>
      <translation>Wyznacza metodą najmniejszych kwadratów transformację z punktów układu pierwotnego na punkty układu wtórnego o tych samych numerach i transformuje każdy punkt układu pierwotnego. Żadna warstwa nie jest wcześniej przeliczana do innego układu.
Wszystkie punkty łączne są punktami dostosowania i każdy jest testowany. Aby pominąć punkty niezgodne, wybierz wyszukiwanie w sekcji „Zaawansowane parametry”.
Zapisz plik parametrów, aby transformować inne warstwy algorytmem „Zastosuj zapisaną transformację”.</translation>
    </message>
    <message>
      <source>A CRS here puts north first. PROJ is for east first, as on the map; give ogr2ogr the output PROJ_OGR.</source>
      <translation>W jednym z użytych układów pierwsza jest oś północna. PROJ zakłada najpierw wschód, jak na mapie; do ogr2ogr przekaż wynik PROJ_OGR.</translation>
    </message>
    <message>
      <source>Scale s</source>
      <translation>Skala s</translation>
    </message>
    <message>
      <source>Scale sx</source>
      <translation>Skala sx</translation>
    </message>
    <message>
      <source>Scale sy</source>
      <translation>Skala sy</translation>
    </message>
    <message>
      <source>Rotation θ, counter-clockwise</source>
      <translation>Obrót θ, przeciwnie do wskazówek zegara</translation>
    </message>
    <message>
      <source>Rotation {name}, position vector</source>
      <translation>Obrót {name}, wektor położenia</translation>
    </message>
    <message>
      <source>Degrees of freedom</source>
      <translation>Stopnie swobody</translation>
    </message>
    <message>
      <source>Number of common points</source>
      <translation>Liczba punktów łącznych</translation>
    </message>
    <message>
      <source>The points and their weights do not determine the model. Check the IDs and the sigmas, or choose a simpler model.</source>
      <translation>Punkty i ich wagi nie wyznaczają modelu. Sprawdź numery punktów i błędy średnie albo wybierz prostszy model.</translation>
    </message>
    <message>
      <source>Ambiguous result: another group of points ({rival}) explains the data nearly as well as the stable group ({stable}). The verdicts differ on {differing}. Name the points that you trust as datum points.</source>
      <translation>Wynik niejednoznaczny: inna grupa punktów ({rival}) wyjaśnia dane niemal tak dobrze jak grupa stabilna ({stable}). Oceny różnią się dla: {differing}. Wskaż punkty, którym ufasz, jako punkty odniesienia.</translation>
    </message>
    <message>
      <source>No checkable stable group exists: too few points ({ids}) remain in the fit to confirm each other, so the verdicts are not reliable. Check the sigmas and their unit, or add points on stable ground.</source>
      <translation>Brak grupy stabilnej, którą można skontrolować: zostało zbyt mało punktów dostosowania ({ids}), by potwierdzały się wzajemnie, więc oceny nie są wiarygodne. Sprawdź błędy średnie i ich jednostkę albo dodaj punkty na stabilnym gruncie.</translation>
    </message>
    <message>
      <source>These unstable points are part of the fit, and distort every result: {ids}. Take them out of the datum, or use the consensus method.</source>
      <translation>Te punkty niestabilne biorą udział we wpasowaniu i zniekształcają wszystkie wyniki: {ids}. Wyłącz je z punktów odniesienia albo użyj metody konsensusu.</translation>
    </message>
    <message>
      <source>These points were removed on the way, but pass in the last fit: {ids}. Compare with the consensus method.</source>
      <translation>Te punkty odrzucono w trakcie wyszukiwania, ale w ostatnim wpasowaniu przechodzą test: {ids}. Porównaj z metodą konsensusu.</translation>
    </message>
    <message>
      <source>The other points cannot check these in every direction, so a movement may go unseen: {ids}. Add points, or give sigmas.</source>
      <translation>Pozostałe punkty nie kontrolują tych punktów we wszystkich kierunkach, więc przemieszczenie może pozostać niewykryte: {ids}. Dodaj punkty albo podaj błędy średnie.</translation>
    </message>
    <message>
      <source>No accuracy was given, so it was estimated from the {count} points of the fit: {sigma} per coordinate difference at weight 1. With the true sigmas the test is sharper and safer.</source>
      <translation>Nie podano dokładności, więc oszacowano ją z punktów dostosowania (liczba: {count}): {sigma} dla różnicy współrzędnych o wadze 1. Z rzeczywistymi błędami średnimi test jest czulszy i pewniejszy.</translation>
    </message>
    <message>
      <source>There is no method “{name}”. Choose one of: {names}.</source>
      <translation>Nie ma metody „{name}”. Wybierz jedną z: {names}.</translation>
    </message>
    <message>
      <source>The two-sigma rule needs a positive sigma of the later epoch, which these points lack: {ids}. Give it, or choose another method.</source>
      <translation>Reguła dwóch sigm wymaga dodatniego błędu średniego epoki aktualnej, którego nie mają te punkty: {ids}. Podaj go albo wybierz inną metodę.</translation>
    </message>
    <message>
      <source>The adjustment did not converge: the two point sets hardly resemble each other. Check the IDs and the model.</source>
      <translation>Wyrównanie nie osiągnęło zbieżności: oba zbiory punktów są do siebie mało podobne. Sprawdź numery punktów i model.</translation>
    </message>
    <message>
      <source>The points of the fit ({ids}) just determine the model, so nothing checks them: if one of them moved, every result is wrong. Add common points.</source>
      <translation>Punkty dostosowania ({ids}) wyznaczają model bez obserwacji nadliczbowych, więc nic ich nie kontroluje: jeśli któryś się przemieścił, wszystkie wyniki są błędne. Dodaj punkty łączne.</translation>
    </message>
    <message>
      <source>Nearly every point is unstable ({count} of {total}). Before you believe it, check the unit of the sigmas, the model, the order of the axes and the IDs.</source>
      <translation>Prawie każdy punkt jest niestabilny ({count} z {total}). Zanim w to uwierzysz, sprawdź jednostkę błędów średnich, model, kolejność osi i numery punktów.</translation>
    </message>
    <message>
      <source>These IDs seem to be exchanged, as each point lands where the other belongs: {pairs}. Correct them in one of the layers.</source>
      <translation>Te numery wyglądają na zamienione, bo każdy punkt trafia w miejsce drugiego: {pairs}. Popraw je w jednej z warstw.</translation>
    </message>
    <message>
      <source>One system is a mirror image of the other: easting and northing are probably swapped in one layer. Import it again with the other column order, or run “Swap X and Y coordinates” on it.</source>
      <translation>Jeden układ jest lustrzanym odbiciem drugiego: w jednej warstwie zamieniono zapewne współrzędną wschodnią z północną. Zaimportuj ją ponownie z inną kolejnością kolumn albo użyj na niej algorytmu „Zamień współrzędne X i Y”.</translation>
    </message>
    <message>
      <source>The data show a clear scale of {scale} ({ppm} ppm from the fixed one), which this model reports as movement. Check the units and the distance reductions, or choose a Helmert model with a free scale.</source>
      <translation>Dane wyraźnie wskazują skalę {scale} ({ppm} ppm od ustalonej), którą ten model wykazuje jako przemieszczenia. Sprawdź jednostki i redukcje długości albo wybierz model Helmerta ze swobodną skalą.</translation>
    </message>
    <message>
      <source>The residuals are {ratio} times what the sigmas lead one to expect. Points of the fit have moved, or the sigmas are too small or in the wrong unit. Check the sigma unit.</source>
      <translation>Stosunek poprawek do wartości oczekiwanych na podstawie błędów średnich wynosi {ratio}. Punkty dostosowania przemieściły się albo błędy średnie są za małe lub w niewłaściwej jednostce. Sprawdź jednostkę błędów średnich.</translation>
    </message>
    <message>
      <source>The residuals are only {ratio} times what the sigmas lead one to expect, so real movement may pass. Check the sigma unit: millimetres read as metres look like this.</source>
      <translation>Stosunek poprawek do wartości oczekiwanych na podstawie błędów średnich wynosi tylko {ratio}, więc rzeczywiste przemieszczenia mogą pozostać niewykryte. Sprawdź jednostkę błędów średnich: tak wyglądają milimetry odczytane jako metry.</translation>
    </message>
    <message>
      <source>{count} points are too few to estimate the accuracy from. Give the sigmas of the coordinates, or choose the method that keeps all datum points.</source>
      <translation>Za mało punktów ({count}), aby oszacować dokładność. Podaj błędy średnie współrzędnych albo wybierz metodę zachowującą wszystkie punkty odniesienia.</translation>
    </message>
    <message>
      <source>{value} is no usable significance level. Give one from 1e-9 to 0.5, such as 0.001.</source>
      <translation>{value} nie jest poprawnym poziomem istotności. Podaj wartość od 1e-9 do 0.5, np. 0.001.</translation>
    </message>
    <message>
      <source>Too few points: “{model}” needs at least {needed} common points in the fit, but has {count} ({ids}). Add common points or datum points, or choose a simpler model.</source>
      <translation>Za mało punktów dla modelu „{model}”. Wymagana liczba punktów dostosowania: co najmniej {needed}; dostępna: {count} ({ids}). Dodaj punkty łączne lub punkty odniesienia albo wybierz prostszy model.</translation>
    </message>
    <message>
      <source>The points {ids} are collinear, or one lies absurdly far from the rest, so they cannot determine “{model}”. Add a point off their line, or choose a simpler model.</source>
      <translation>Punkty {ids} są współliniowe albo jeden leży niedorzecznie daleko od reszty, więc nie wyznaczają modelu „{model}”. Dodaj punkt poza ich prostą albo wybierz prostszy model.</translation>
    </message>
    <message>
      <source>The points {ids} are coincident, so they cannot determine “{model}”. Check their coordinates, or add points elsewhere.</source>
      <translation>Punkty {ids} pokrywają się, więc nie wyznaczają modelu „{model}”. Sprawdź ich współrzędne albo dodaj punkty w innych miejscach.</translation>
    </message>
    <message>
      <source>Weak geometry: the points of the fit lie nearly on a line or close together, and barely determine “{model}”. Errors grow quickly away from them. Add points that surround the site, or choose a simpler model.</source>
      <translation>Słaba geometria: punkty dostosowania leżą prawie na prostej lub blisko siebie i ledwo wyznaczają model „{model}”. Z odległością od nich błędy szybko rosną. Dodaj punkty otaczające obszar albo wybierz prostszy model.</translation>
    </message>
    <message>
      <source>There is no model “{name}”. Choose one of: {names}.</source>
      <translation>Nie ma modelu „{name}”. Wybierz jeden z: {names}.</translation>
    </message>
    <message>
      <source>The model “{model}” takes {needed} coordinates a point, not {given}. Choose another model.</source>
      <translation>W modelu „{model}” liczba współrzędnych punktu wynosi {needed}, a nie {given}. Wybierz inny model.</translation>
    </message>
    <message>
      <source>{value} is no usable scale. Give a positive factor, such as 0.9996.</source>
      <translation>{value} nie jest poprawną skalą. Podaj dodatni współczynnik, np. 0.9996.</translation>
    </message>
    <message>
      <source>The model “{model}” takes no fixed scale. Clear the scale, or choose Helmert 2D or Helmert 3D.</source>
      <translation>Model „{model}” nie przyjmuje ustalonej skali. Usuń skalę albo wybierz Helmert 2D lub Helmert 3D.</translation>
    </message>
    <message>
      <source>Helmert 2D</source>
      <translation>Helmert 2D</translation>
    </message>
    <message>
      <source>Rigid 2D (unimodal)</source>
      <translation>Izometryczny 2D (unimodalny)</translation>
    </message>
    <message>
      <source>Helmert 3D</source>
      <translation>Helmert 3D</translation>
    </message>
    <message>
      <source>Rigid 3D</source>
      <translation>Izometryczny 3D</translation>
    </message>
    <message>
      <source>Height shift</source>
      <translation>Przesunięcie wysokości</translation>
    </message>
    <message>
      <source>Shift 2D</source>
      <translation>Przesunięcie 2D</translation>
    </message>
    <message>
      <source>Shift 3D</source>
      <translation>Przesunięcie 3D</translation>
    </message>
    <message>
      <source>Two scales on target axes</source>
      <translation>Dwie skale na osiach układu wtórnego</translation>
    </message>
    <message>
      <source>Two scales on source axes</source>
      <translation>Dwie skale na osiach układu pierwotnego</translation>
    </message>
    <message>
      <source>Affine 2D</source>
      <translation>Afiniczny 2D</translation>
    </message>
    <message>
      <source>The points have the shapes {source} and {target}. Give two arrays of one shape (n, dimension).</source>
      <translation>Tablice punktów mają kształty {source} i {target}. Podaj dwie tablice o tym samym kształcie (n, dimension).</translation>
    </message>
    <message>
      <source>These points have a sigma of 0 or none in both systems: {ids}. Give a positive sigma in at least one.</source>
      <translation>Te punkty mają w obu układach błąd średni równy 0 lub nie mają go wcale: {ids}. Podaj dodatni błąd średni w co najmniej jednym.</translation>
    </message>
    <message>
      <source>These points have a negative or non-finite sigma: {ids}. Give positive standard deviations.</source>
      <translation>Błąd średni tych punktów jest ujemny lub nie jest liczbą skończoną: {ids}. Podaj dodatnie błędy średnie.</translation>
    </message>
    <message>
      <source>“{name}” is not an array of numbers: {reason}</source>
      <translation>„{name}” nie jest tablicą liczb: {reason}</translation>
    </message>
    <message>
      <source>“{name}” has the shape {shape}. Give one of: {shapes}.</source>
      <translation>„{name}” ma kształt {shape}. Podaj jeden z: {shapes}.</translation>
    </message>
    <message>
      <source>These points have a missing, negative or non-finite weight: {ids}. Give a positive number, or 0 to keep a point out of the fit.</source>
      <translation>Waga tych punktów jest pusta, ujemna lub nie jest liczbą skończoną: {ids}. Podaj liczbę dodatnią albo 0, aby wyłączyć punkt z wpasowania.</translation>
    </message>
    <message>
      <source>These points have missing or impossibly large coordinates: {ids}. Correct or remove them.</source>
      <translation>Te punkty nie mają współrzędnych lub mają niemożliwie duże: {ids}. Popraw je albo usuń.</translation>
    </message>
    <message>
      <source>Cannot read the parameter file {path}: {reason}. Check its path.</source>
      <translation>Nie można odczytać pliku parametrów {path}: {reason}. Sprawdź ścieżkę.</translation>
    </message>
    <message>
      <source>The parameter file {path} has format version {version}, which is newer than this plugin reads. Update the plugin.</source>
      <translation>Plik parametrów {path} ma wersję formatu {version}, nowszą niż obsługiwana przez tę wtyczkę. Zaktualizuj wtyczkę.</translation>
    </message>
    <message>
      <source>The file {path} is damaged, or is no parameter file of this plugin (at: {part}). Choose the file that a fit wrote, or run the fit again.</source>
      <translation>Plik {path} jest uszkodzony lub nie jest plikiem parametrów tej wtyczki (miejsce: {part}). Wybierz plik zapisany przez wpasowanie albo powtórz wpasowanie.</translation>
    </message>
    <message>
      <source>Too few stable points tie this epoch to the reference, so it is left out and its displacements are NULL.</source>
      <translation>Zbyt mało punktów stabilnych wiąże tę epokę z wyjściową, więc została pominięta, a jej przemieszczenia mają wartość NULL.</translation>
    </message>
    <message>
      <source>Epoch {epochs}: {text}</source>
      <translation>Epoka {epochs}: {text}</translation>
    </message>
    <message>
      <source>No epoch can be tied to the reference epoch.</source>
      <translation>Żadnej epoki nie można nawiązać do epoki wyjściowej.</translation>
    </message>
    <message>
      <source>No accuracy was given, so it was estimated from all epochs: {sigma} per coordinate. The tests take it as exact. If it is more than you expect, movement is hiding in it; give the true sigmas.</source>
      <translation>Nie podano dokładności, więc oszacowano ją ze wszystkich epok: {sigma} dla współrzędnej. Testy traktują tę wartość jako dokładną. Jeśli jest większa od spodziewanej, kryją się w niej przemieszczenia; podaj rzeczywiste błędy średnie.</translation>
    </message>
    <message>
      <source>Too few stable points are in this epoch to check its datum.</source>
      <translation>W tej epoce jest zbyt mało punktów stabilnych, aby skontrolować jej układ odniesienia.</translation>
    </message>
    <message>
      <source>These points are unstable in this epoch alone: {ids}. Unless something happened then, the survey was less accurate than its sigmas say.</source>
      <translation>Te punkty są niestabilne tylko w tej epoce: {ids}. Jeśli nic się wtedy nie wydarzyło, pomiar był mniej dokładny, niż wskazują jego błędy średnie.</translation>
    </message>
    <message>
      <source>The two-sigma rule rejects many unmoved points in every epoch. Over a series that leaves a small datum and false alarms: compare with the consensus method.</source>
      <translation>Reguła dwóch sigm odrzuca w każdej epoce wiele punktów nieprzemieszczonych. W serii zostaje przez to mało punktów odniesienia i pojawiają się fałszywe alarmy: porównaj z metodą konsensusu.</translation>
    </message>
    <message>
      <source>These points carry the datum and yet have a significant velocity, which distorts every result: {ids}. Take them out of the datum.</source>
      <translation>Te punkty definiują układ odniesienia, a mimo to mają istotną prędkość, co zniekształca wszystkie wyniki: {ids}. Wyłącz je z punktów odniesienia.</translation>
    </message>
    <message>
      <source>The points are too few to estimate the accuracy from. Give the sigmas of the coordinates.</source>
      <translation>Punktów jest za mało, aby oszacować dokładność. Podaj błędy średnie współrzędnych.</translation>
    </message>
    <message>
      <source>Consensus search</source>
      <translation>Metoda konsensusu</translation>
    </message>
    <message>
      <source>Two-sigma rule</source>
      <translation>Reguła dwóch sigm</translation>
    </message>
    <message>
      <source>Data snooping</source>
      <translation>Data snooping (metoda Baardy)</translation>
    </message>
    <message>
      <source>Keep all datum points, only test</source>
      <translation>Zachowaj wszystkie punkty odniesienia, tylko testuj</translation>
    </message>
    <message>
      <source>{items} and {count} more</source>
      <translation>{items} i jeszcze {count}</translation>
    </message>
    <message>
      <source>A transformation needs a square matrix and a translation of 1 to 3 finite numbers.</source>
      <translation>Transformacja wymaga macierzy kwadratowej i przesunięcia złożonego z od 1 do 3 liczb skończonych.</translation>
    </message>
    <message>
      <source>The points have the shape {shape}. Give an array of the shape (n, {dimension}).</source>
      <translation>Tablica punktów ma kształt {shape}. Podaj tablicę o kształcie (n, {dimension}).</translation>
    </message>
    <message>
      <source>The transformation flattens the points and has no inverse. Fit it the other way round.</source>
      <translation>Transformacja spłaszcza punkty i nie ma odwrotności. Wyznacz ją w przeciwnym kierunku.</translation>
    </message>
    <message>
      <source>Give three finite angles, and a scale difference above -1000000 ppm.</source>
      <translation>Podaj trzy skończone kąty i zmianę skali większą niż -1000000 ppm.</translation>
    </message>
    <message>
      <source>Displacement in x</source>
      <translation>Przemieszczenie wzdłuż x</translation>
    </message>
    <message>
      <source>Displacement in y</source>
      <translation>Przemieszczenie wzdłuż y</translation>
    </message>
    <message>
      <source>Displacement in z</source>
      <translation>Przemieszczenie wzdłuż z</translation>
    </message>
    <message>
      <source>Displacement</source>
      <translation>Przemieszczenie</translation>
    </message>
    <message>
      <source>Sigma of dx</source>
      <translation>Błąd średni dx</translation>
    </message>
    <message>
      <source>Sigma of dy</source>
      <translation>Błąd średni dy</translation>
    </message>
    <message>
      <source>Sigma of dz</source>
      <translation>Błąd średni dz</translation>
    </message>
    <message>
      <source>Smallest detectable displacement</source>
      <translation>Najmniejsze wykrywalne przemieszczenie</translation>
    </message>
    <message>
      <source>Unstable (1 = yes)</source>
      <translation>Niestabilny (1 = tak)</translation>
    </message>
    <message>
      <source>Removed at step</source>
      <translation>Odrzucony w kroku</translation>
    </message>
    <message>
      <source>Redundancy</source>
      <translation>Wskaźnik nadliczbowości</translation>
    </message>
    <message>
      <source>Date of the epoch</source>
      <translation>Data epoki</translation>
    </message>
    <message>
      <source>Shown until</source>
      <translation>Widoczny do</translation>
    </message>
    <message>
      <source>Velocity in x</source>
      <translation>Prędkość wzdłuż x</translation>
    </message>
    <message>
      <source>Velocity in y</source>
      <translation>Prędkość wzdłuż y</translation>
    </message>
    <message>
      <source>Velocity in z</source>
      <translation>Prędkość wzdłuż z</translation>
    </message>
    <message>
      <source>Velocity</source>
      <translation>Prędkość</translation>
    </message>
    <message>
      <source>Sigma of vx</source>
      <translation>Błąd średni vx</translation>
    </message>
    <message>
      <source>Sigma of vy</source>
      <translation>Błąd średni vy</translation>
    </message>
    <message>
      <source>Sigma of vz</source>
      <translation>Błąd średni vz</translation>
    </message>
    <message>
      <source>{unit}/year</source>
      <translation>{unit}/rok</translation>
    </message>
    <message>
      <source>Significant velocity (1 = yes)</source>
      <translation>Prędkość istotna (1 = tak)</translation>
    </message>
    <message>
      <source>First unstable epoch</source>
      <translation>Pierwsza epoka niestabilności</translation>
    </message>
    <message>
      <source>Steady rate (1 = yes)</source>
      <translation>Ruch jednostajny (1 = tak)</translation>
    </message>
    <message>
      <source>Kind of movement</source>
      <translation>Rodzaj ruchu</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Status</translation>
    </message>
    <message>
      <source>Sigma of transformed x</source>
      <translation>Błąd średni x po transformacji</translation>
    </message>
    <message>
      <source>Sigma of transformed y</source>
      <translation>Błąd średni y po transformacji</translation>
    </message>
    <message>
      <source>Sigma of transformed z</source>
      <translation>Błąd średni z po transformacji</translation>
    </message>
    <message>
      <source>Ellipse: major semi-axis</source>
      <translation>Elipsa: półoś wielka</translation>
    </message>
    <message>
      <source>Ellipse: minor semi-axis</source>
      <translation>Elipsa: półoś mała</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>Azymut</translation>
    </message>
    <message>
      <source>Ellipse: azimuth</source>
      <translation>Elipsa: azymut</translation>
    </message>
    <message>
      <source>Test statistic</source>
      <translation>Statystyka testowa</translation>
    </message>
    <message>
      <source>Critical value</source>
      <translation>Wartość krytyczna</translation>
    </message>
    <message>
      <source>Used in the fit (1 = yes)</source>
      <translation>Punkt dostosowania (1 = tak)</translation>
    </message>
    <message>
      <source>Datum point (1 = yes)</source>
      <translation>Punkt odniesienia (1 = tak)</translation>
    </message>
    <message>
      <source>Rotation {name}, coordinate frame</source>
      <translation>Obrót {name}, osie układu</translation>
    </message>
    <message>
      <source>Shear angle</source>
      <translation>Kąt ścinania</translation>
    </message>
    <message>
      <source>No global test: it needs a fit weighted by sigmas, with redundancy.</source>
      <translation>Brak testu globalnego: wymaga on wpasowania ważonego błędami średnimi, z obserwacjami nadliczbowymi.</translation>
    </message>
    <message>
      <source>Global test passed: vᵀPv = {statistic} is within the critical value {critical}.</source>
      <translation>Test globalny spełniony: vᵀPv = {statistic} nie przekracza wartości krytycznej {critical}.</translation>
    </message>
    <message>
      <source>Global test failed: vᵀPv = {statistic} exceeds the critical value {critical}.</source>
      <translation>Test globalny niespełniony: vᵀPv = {statistic} przekracza wartość krytyczną {critical}.</translation>
    </message>
    <message>
      <source>Model: {model}. Method: {method}.</source>
      <translation>Model: {model}. Metoda: {method}.</translation>
    </message>
    <message>
      <source>Only heights are tested, not the position in plan.</source>
      <translation>Testowane są tylko wysokości, a nie położenie poziome.</translation>
    </message>
    <message>
      <source>Only the position in plan is tested, not heights.</source>
      <translation>Testowane jest tylko położenie poziome, a nie wysokości.</translation>
    </message>
    <message>
      <source>steady rate</source>
      <translation>jednostajny</translation>
    </message>
    <message>
      <source>jump</source>
      <translation>skok</translation>
    </message>
    <message>
      <source>acceleration</source>
      <translation>przyspiesz.</translation>
    </message>
    <message>
      <source>irregular</source>
      <translation>nieregularny</translation>
    </message>
    <message>
      <source>The datum of all epochs: {ids}.</source>
      <translation>Punkty odniesienia wszystkich epok: {ids}.</translation>
    </message>
    <message>
      <source>{id}: {speed} ({trend}), first unstable in {epoch}.</source>
      <translation>{id}: {speed} ({trend}), po raz pierwszy niestabilny w epoce {epoch}.</translation>
    </message>
    <message>
      <source>{size} mm/year</source>
      <translation>{size} mm/rok</translation>
    </message>
    <message>
      <source>Sigma0: {sigma0}. RMS: {rms}. Degrees of freedom: {freedom}.</source>
      <translation>Sigma0: {sigma0}. RMS: {rms}. Stopnie swobody: {freedom}.</translation>
    </message>
    <message>
      <source>Removal {step}: {id}, statistic {statistic} against {critical}, final displacement {size}.</source>
      <translation>Odrzucenie {step}: {id}, statystyka {statistic} wobec {critical}, ostateczne przemieszczenie {size}.</translation>
    </message>
    <message>
      <source>The other {count} removals are in the field removed_at of the displacements.</source>
      <translation>Pozostałe odrzucenia ({count}) są w polu removed_at warstwy przemieszczeń.</translation>
    </message>
    <message>
      <source>Unstable points ({count}): {ids}.</source>
      <translation>Punkty niestabilne ({count}): {ids}.</translation>
    </message>
    <message>
      <source>Untested points ({count}): {ids}.</source>
      <translation>Punkty nietestowane ({count}): {ids}.</translation>
    </message>
    <message>
      <source>Unstable points</source>
      <translation>Punkty niestabilne</translation>
    </message>
    <message>
      <source>Other points</source>
      <translation>Pozostałe punkty</translation>
    </message>
    <message>
      <source>Keep labels off the arrows</source>
      <translation>Nie zasłaniaj strzałek etykietami</translation>
    </message>
    <message>
      <source>{size}, exaggerated {factor} times</source>
      <translation>{size}, powiększenie {factor}×</translation>
    </message>
    <message>
      <source>{size} north–south, exaggerated {factor} times</source>
      <translation>{size} północ–południe, powiększenie {factor}×</translation>
    </message>
    <message>
      <source>{size} east–west</source>
      <translation>{size} wschód–zachód</translation>
    </message>
    <message>
      <source>Reference arrow, east–west</source>
      <translation>Strzałka wzorcowa, wschód–zachód</translation>
    </message>
    <message>
      <source>Reference arrow</source>
      <translation>Strzałka wzorcowa</translation>
    </message>
    <message>
      <source>No matching point</source>
      <translation>Bez odpowiednika</translation>
    </message>
    <message>
      <source>Hollow: object point, not datum</source>
      <translation>Pusty: punkt kontrolowany, nie odniesienia</translation>
    </message>
    <message>
      <source>Jump or acceleration</source>
      <translation>Skok lub przyspieszenie</translation>
    </message>
    <message>
      <source>Up</source>
      <translation>Wypiętrzenie</translation>
    </message>
    <message>
      <source>Down</source>
      <translation>Osiadanie</translation>
    </message>
    <message>
      <source>Towards +Z</source>
      <translation>W kierunku +Z</translation>
    </message>
    <message>
      <source>Towards −Z</source>
      <translation>W kierunku −Z</translation>
    </message>
    <message>
      <source>Confidence ellipse</source>
      <translation>Elipsa ufności</translation>
    </message>
    <message>
      <source>Too long, cut short</source>
      <translation>Za długa, skrócona</translation>
    </message>
    <message>
      <source>Unstable</source>
      <translation>Niestabilny</translation>
    </message>
    <message>
      <source>Stable</source>
      <translation>Stabilny</translation>
    </message>
    <message>
      <source>Untested</source>
      <translation>Nietestowany</translation>
    </message>
    <message>
      <source>{size} mm</source>
      <translation>{size} mm</translation>
    </message>
    <message>
      <source>The smallest movement that the test reliably finds is between {low} and {high} mm, depending on the point.</source>
      <translation>Najmniejsze przemieszczenie, które test niezawodnie wykrywa, wynosi od {low} do {high} mm, zależnie od punktu.</translation>
    </message>
    <message>
      <source>Features with no partner in the other layer: {count}.</source>
      <translation>Obiekty bez odpowiednika w drugiej warstwie: {count}.</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parametry</translation>
    </message>
    <message>
      <source>Quality of the fit</source>
      <translation>Jakość wpasowania</translation>
    </message>
    <message>
      <source>Steps of the search</source>
      <translation>Kroki wyszukiwania</translation>
    </message>
    <message>
      <source>Unmatched points</source>
      <translation>Punkty bez odpowiednika</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Parametr</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Wartość</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Błąd średni</translation>
    </message>
    <message>
      <source>Standard deviations are scaled by sigma0. The translation is that of the coordinates' origin: far from the points it is uncertain and strongly correlated, which does not harm the transformed points.</source>
      <translation>Błędy średnie są przeskalowane przez sigma0. Przesunięcie odnosi się do początku układu współrzędnych: daleko od punktów jest ono niepewne i silnie skorelowane, co nie szkodzi punktom po transformacji.</translation>
    </message>
    <message>
      <source>Correlations</source>
      <translation>Korelacje</translation>
    </message>
    <message>
      <source>v are the residuals of the n points in the fit, P their weights, and u the number of parameters. In a fit weighted by sigmas, sigma0 has no unit and should be near 1; otherwise it is a length in the target's unit.</source>
      <translation>v to poprawki n punktów dostosowania, P to ich wagi, a u to liczba parametrów. We wpasowaniu ważonym błędami średnimi sigma0 jest wielkością niemianowaną i powinna być bliska 1; w przeciwnym razie jest długością w jednostce układu wtórnego.</translation>
    </message>
    <message>
      <source>The search chose the group of points that agrees best, and left out all the others at once. The figures are from the last fit.</source>
      <translation>Wybrano najbardziej zgodną grupę punktów, a wszystkie pozostałe odrzucono jednocześnie. Wartości pochodzą z ostatniego wpasowania.</translation>
    </message>
    <message>
      <source>Each step removed the largest displacement with d ≥ 2·σP of the later epoch, and repeated the unweighted fit.</source>
      <translation>W każdym kroku odrzucano punkt o największym przemieszczeniu d ≥ 2·σP epoki aktualnej i powtarzano wpasowanie bez wag.</translation>
    </message>
    <message>
      <source>Each step removed the point with the largest test statistic above its critical value, and repeated the fit.</source>
      <translation>W każdym kroku odrzucano punkt o największej statystyce testowej powyżej wartości krytycznej i powtarzano wpasowanie.</translation>
    </message>
    <message>
      <source>There was no search: all datum points carry the fit.</source>
      <translation>Nie było wyszukiwania: wszystkie punkty odniesienia są punktami dostosowania.</translation>
    </message>
    <message>
      <source>No point was removed.</source>
      <translation>Nie odrzucono żadnego punktu.</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Krok</translation>
    </message>
    <message>
      <source>Role</source>
      <translation>Rola</translation>
    </message>
    <message>
      <source>r is the redundancy: the share of a point's error that shows in its residual. MDD is the smallest displacement that the test finds with 80 % power. A stable point may have moved by less.</source>
      <translation>r to wskaźnik nadliczbowości: część błędu punktu, która ujawnia się w jego poprawce. MDD to najmniejsze przemieszczenie, które test wykrywa z mocą 80 %. Punkt stabilny mógł się przemieścić o mniejszą wartość.</translation>
    </message>
    <message>
      <source>Unmatched in “{layer}” ({count}): {ids}.</source>
      <translation>Bez odpowiednika, z warstwy „{layer}” ({count}): {ids}.</translation>
    </message>
    <message>
      <source>Movements and confidence ellipses are enlarged {factor} times. Datum points are filled, object points hollow.</source>
      <translation>Przemieszczenia i elipsy ufności powiększono {factor}×. Punkty odniesienia są wypełnione, punkty kontrolowane puste.</translation>
    </message>
    <message>
      <source>A bar above or below a point is its rise or fall.</source>
      <translation>Słupek nad punktem lub pod nim oznacza jego wypiętrzenie lub osiadanie.</translation>
    </message>
    <message>
      <source>A dashed arrow is cut short.</source>
      <translation>Strzałka kreskowana jest skrócona.</translation>
    </message>
    <message>
      <source>stable</source>
      <translation>stabilny</translation>
    </message>
    <message>
      <source>unstable</source>
      <translation>niestabilny</translation>
    </message>
    <message>
      <source>untested</source>
      <translation>nietestowany</translation>
    </message>
    <message>
      <source>Written by Helmert {version} for QGIS on {date}.</source>
      <translation>Sporządzono wtyczką Helmert {version} dla QGIS, {date}.</translation>
    </message>
    <message>
      <source>Unstable points: {count} of {total}.</source>
      <translation>Punkty niestabilne: {count} z {total}.</translation>
    </message>
    <message>
      <source>No point could be tested.</source>
      <translation>Nie można było przetestować żadnego punktu.</translation>
    </message>
    <message>
      <source>No movement was found. Points tested: {count}.</source>
      <translation>Nie stwierdzono przemieszczeń. Przetestowane punkty: {count}.</translation>
    </message>
    <message>
      <source>Points that could not be tested: {count}.</source>
      <translation>Punkty, których nie można było przetestować: {count}.</translation>
    </message>
    <message>
      <source>Warnings: {count}. Read them before you rely on this result.</source>
      <translation>Ostrzeżenia: {count}. Przeczytaj je, zanim oprzesz się na tym wyniku.</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Warstwa</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>Układ współrzędnych</translation>
    </message>
    <message>
      <source>Features</source>
      <translation>Obiekty</translation>
    </message>
    <message>
      <source>Sigmas</source>
      <translation>Błędy średnie</translation>
    </message>
    <message>
      <source>All common points</source>
      <translation>Wszystkie punkty łączne</translation>
    </message>
    <message>
      <source>Weight field</source>
      <translation>Pole wagi</translation>
    </message>
    <message>
      <source>The coordinates have no CRS. Figures in mm take them as metres.</source>
      <translation>Współrzędne nie mają przypisanego układu. Dla wartości w mm przyjęto, że są w metrach.</translation>
    </message>
    <message>
      <source>Inputs and settings</source>
      <translation>Dane wejściowe i ustawienia</translation>
    </message>
    <message>
      <source>A displacement is the transformed source (the later epoch) minus the target (the reference epoch).</source>
      <translation>Przemieszczenie to przetransformowane położenie z układu pierwotnego (epoka aktualna) minus położenie w układzie wtórnym (epoka wyjściowa).</translation>
    </message>
    <message>
      <source>The parameters are geocentric, in metres. Displacements are east, north and up, and azimuths run clockwise from true north.</source>
      <translation>Parametry są geocentryczne, w metrach. Przemieszczenia podano w kierunkach wschód, północ i góra, a azymuty liczy się zgodnie z ruchem wskazówek zegara od północy geograficznej.</translation>
    </message>
    <message>
      <source>x is the first map axis (easting) and y the second. Azimuths run clockwise from grid north. Translations are in the target's unit.</source>
      <translation>x to pierwsza oś mapy (wschodnia), a y druga. Azymuty liczy się zgodnie z ruchem wskazówek zegara od północy topograficznej. Przesunięcia podano w jednostce układu wtórnego.</translation>
    </message>
    <message>
      <source>A positive rotation turns the points counter-clockwise.</source>
      <translation>Dodatni kąt obraca punkty przeciwnie do ruchu wskazówek zegara.</translation>
    </message>
    <message>
      <source>The equation takes the position-vector angles. With the coordinate-frame angles, use the transposed rotation matrix.</source>
      <translation>Równanie przyjmuje kąty w konwencji wektora położenia (Position Vector). Dla kątów w konwencji osi układu (Coordinate Frame) należy użyć transponowanej macierzy obrotu.</translation>
    </message>
    <message>
      <source>target ≈ M · source + t</source>
      <translation>wtórny ≈ M · pierwotny + t</translation>
    </message>
    <message>
      <source>Only {shown} of {total} are shown here, the most important first. The output layers hold them all.</source>
      <translation>Pokazano tylko {shown} z {total}, od najważniejszych. Warstwy wynikowe zawierają wszystkie.</translation>
    </message>
    <message>
      <source>object</source>
      <translation>kontrol.</translation>
    </message>
    <message>
      <source>removed</source>
      <translation>odrzucony</translation>
    </message>
    <message>
      <source>in the fit</source>
      <translation>użyty</translation>
    </message>
    <message>
      <source>None.</source>
      <translation>Brak.</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Ostrzeżenia</translation>
    </message>
    <message>
      <source>Epochs: {count}, from {first} to {last}.</source>
      <translation>Epoki: {count}, od {first} do {last}.</translation>
    </message>
    <message>
      <source>A velocity is the slope of a straight line through a point's positions. Its standard deviation follows from the sigmas, and allows for the errors that all displacements share with the reference epoch.</source>
      <translation>Prędkość to nachylenie prostej wpasowanej w położenia punktu. Jej błąd średni wynika z błędów średnich współrzędnych i uwzględnia błędy epoki wyjściowej, wspólne dla wszystkich przemieszczeń.</translation>
    </message>
    <message>
      <source>Epochs</source>
      <translation>Epoki</translation>
    </message>
    <message>
      <source>Displacement against time</source>
      <translation>Przemieszczenia w czasie</translation>
    </message>
    <message>
      <source>passed</source>
      <translation>spełniony</translation>
    </message>
    <message>
      <source>failed</source>
      <translation>niespełniony</translation>
    </message>
    <message>
      <source>Global test</source>
      <translation>Test globalny</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>Trend</translation>
    </message>
    <message>
      <source>First unstable</source>
      <translation>Niestab. od</translation>
    </message>
    <message>
      <source>Velocities and their standard deviations are in mm a year. Where the trend is not a steady rate, the velocity is only a mean.</source>
      <translation>Prędkości i ich błędy średnie podano w mm na rok. Gdy ruch nie jest jednostajny, prędkość jest tylko wartością średnią.</translation>
    </message>
    <message>
      <source>The band is each displacement's confidence interval at {level} %.</source>
      <translation>Pas to przedział ufności każdego przemieszczenia na poziomie {level} %.</translation>
    </message>
    <message>
      <source>The style was not saved with {path}: {reason}</source>
      <translation>Nie zapisano stylu razem z {path}: {reason}</translation>
    </message>
    <message>
      <source>“{layer}” has no sigma field for heights, so the one for X is used. Give a field for Z if they differ.</source>
      <translation>Warstwa „{layer}” nie ma pola błędu średniego wysokości, więc użyto pola dla X. Jeśli błędy się różnią, podaj pole dla Z.</translation>
    </message>
    <message>
      <source>These points of “{layer}” have no sigma: {ids}. Fill in the field, or give a constant sigma for them to fall back on.</source>
      <translation>Te punkty warstwy „{layer}” nie mają błędu średniego: {ids}. Uzupełnij pole albo podaj stały błąd średni, który go zastąpi.</translation>
    </message>
    <message>
      <source>The sigmas of these points of “{layer}” differ between the axes by more than can be computed with: {ids}. Keep them within a factor of 100000.</source>
      <translation>Błędy średnie tych punktów warstwy „{layer}” różnią się między osiami zbyt mocno, by wykonać obliczenia: {ids}. Ich stosunek nie może przekraczać 100000.</translation>
    </message>
    <message>
      <source>“{layer}” has no CRS, so its coordinates are taken as metres.</source>
      <translation>Warstwa „{layer}” nie ma układu współrzędnych, więc przyjęto, że współrzędne są w metrach.</translation>
    </message>
    <message>
      <source>The sigma field “{field}” of “{layer}” is negative, non-finite or unreadable at: {values}. Give positive numbers, without a unit.</source>
      <translation>Pole błędu średniego „{field}” warstwy „{layer}” ma wartość ujemną, nieskończoną lub nieczytelną dla: {values}. Podaj liczby dodatnie, bez jednostki.</translation>
    </message>
    <message>
      <source>The sigma field “{field}” of “{layer}” is 0 at: {ids}. These coordinates count as free of error. If 0 means unknown, clear it.</source>
      <translation>Pole błędu średniego „{field}” warstwy „{layer}” ma wartość 0 dla: {ids}. Te współrzędne są traktowane jako bezbłędne. Jeśli 0 oznacza wartość nieznaną, usuń ją.</translation>
    </message>
    <message>
      <source>The datum expression {expression} is true for none of the common points. Correct it, or clear it to let all points carry the fit.</source>
      <translation>Wyrażenia punktów odniesienia {expression} nie spełnia żaden punkt łączny. Popraw je albo usuń, aby wszystkie punkty mogły być punktami dostosowania.</translation>
    </message>
    <message>
      <source>No sigma is given for “{layer}”, so it counts as free of error. If it is not, give its sigma; if it is, give 0.</source>
      <translation>Dla warstwy „{layer}” nie podano błędu średniego, więc jest traktowana jako bezbłędna. Jeśli taka nie jest, podaj jej błąd średni; jeśli jest, podaj 0.</translation>
    </message>
    <message>
      <source>Every common point has exactly the same coordinates in both layers. Check that they are two surveys.</source>
      <translation>Każdy punkt łączny ma w obu warstwach dokładnie te same współrzędne. Sprawdź, czy są to dwa różne pomiary.</translation>
    </message>
    <message>
      <source>The transformed heights are in the target's unit, although the points keep the source's CRS.</source>
      <translation>Wysokości po transformacji są w jednostce układu wtórnego, choć punkty zachowują układ współrzędnych warstwy pierwotnej.</translation>
    </message>
    <message>
      <source>The coordinates of “{layer}” cannot be the degrees of {crs}, so it is taken as a local grid. Assign its true CRS, or none.</source>
      <translation>Współrzędne warstwy „{layer}” nie mogą być stopniami w {crs}, więc przyjęto układ lokalny. Przypisz jej właściwy układ współrzędnych albo żaden.</translation>
    </message>
    <message>
      <source>A geocentric fit needs a 3D model. Choose one, or switch the geocentric option off.</source>
      <translation>Wpasowanie geocentryczne wymaga modelu 3D. Wybierz taki model albo wyłącz opcję geocentryczną.</translation>
    </message>
    <message>
      <source>“{layer}” is geocentric, so displacements and sigmas are along X, Y and Z. For east, north and up, reproject it to degrees.</source>
      <translation>Warstwa „{layer}” jest geocentryczna, więc przemieszczenia i błędy średnie odnoszą się do osi X, Y i Z. Aby uzyskać wschód, północ i górę, przelicz ją na stopnie.</translation>
    </message>
    <message>
      <source>Lengths in {crs} are {scale} times the true ones here, and so are the displacements. Reproject the layers to a CRS made for surveying.</source>
      <translation>Stosunek długości w {crs} do rzeczywistych wynosi tu {scale}, co dotyczy też przemieszczeń. Przelicz warstwy do układu przeznaczonego do prac geodezyjnych.</translation>
    </message>
    <message>
      <source>“{layer}” is in degrees ({crs}), where a plane model has no meaning. Reproject it to a projected CRS, or choose a 3D model. If it is really a local grid, clear its CRS.</source>
      <translation>Warstwa „{layer}” jest w stopniach ({crs}), dla których model płaski nie ma sensu. Przelicz ją do układu płaskiego albo wybierz model 3D. Jeśli w rzeczywistości to układ lokalny, usuń jej układ współrzędnych.</translation>
    </message>
    <message>
      <source>“{layer}” is geocentric ({crs}), so its X, Y and Z are not plan and height. Choose a 3D model.</source>
      <translation>Warstwa „{layer}” jest geocentryczna ({crs}), więc jej X, Y i Z nie są położeniem poziomym i wysokością. Wybierz model 3D.</translation>
    </message>
    <message>
      <source>“{layer}” has no CRS, so it has no ellipsoid. Assign its CRS, or switch the geocentric option off.</source>
      <translation>Warstwa „{layer}” nie ma układu współrzędnych, a więc i elipsoidy. Przypisz jej układ albo wyłącz opcję geocentryczną.</translation>
    </message>
    <message>
      <source>“{layer}” has heights in another unit than its plan coordinates ({crs}). Switch the geocentric option on.</source>
      <translation>Warstwa „{layer}” ma wysokości w innej jednostce niż współrzędne poziome ({crs}). Włącz opcję geocentryczną.</translation>
    </message>
    <message>
      <source>“{layer}” ({crs}) is converted to geocentric coordinates on its own ellipsoid, with Z as ellipsoidal height.</source>
      <translation>Warstwa „{layer}” ({crs}) jest przeliczana na współrzędne geocentryczne na własnej elipsoidzie, z Z jako wysokością elipsoidalną.</translation>
    </message>
    <message>
      <source>The layers differ in CRS ({source} and {target}). Neither is reprojected: the fit is the mapping between them.</source>
      <translation>Warstwy mają różne układy współrzędnych ({source} i {target}). Żadna nie jest przeliczana: przejściem między nimi jest samo wpasowanie.</translation>
    </message>
    <message>
      <source>The layers differ in unit: one source unit is {ratio} target units. The scale includes this factor, in models with a fixed scale too. A coordinate that the model does not work on keeps its old unit.</source>
      <translation>Warstwy mają różne jednostki: stosunek jednostki układu pierwotnego do jednostki układu wtórnego wynosi {ratio}. Skala zawiera ten współczynnik, także w modelach o ustalonej skali. Współrzędna, na którą model nie działa, zachowuje dawną jednostkę.</translation>
    </message>
    <message>
      <source>These points of “{layer}” have no Z, which the model needs: {ids}. Give them heights with “Set Z value”, leave them out, or choose a 2D model.</source>
      <translation>Te punkty warstwy „{layer}” nie mają współrzędnej Z, której wymaga model: {ids}. Nadaj im wysokości algorytmem „Ustaw wartość Z”, pomiń je albo wybierz model 2D.</translation>
    </message>
    <message>
      <source>These points of “{layer}” lie outside its CRS {crs}: {ids}. Check the CRS and the order of the axes.</source>
      <translation>Te punkty warstwy „{layer}” leżą poza zasięgiem jej układu {crs}: {ids}. Sprawdź układ współrzędnych i kolejność osi.</translation>
    </message>
    <message>
      <source>The coordinates of “{layer}” look like degrees. If they are, assign their CRS: taken as lengths they give wrong results.</source>
      <translation>Współrzędne warstwy „{layer}” wyglądają na stopnie. Jeśli nimi są, przypisz ich układ: traktowane jako długości dają błędne wyniki.</translation>
    </message>
    <message>
      <source>The epoch “{value}” is no readable date. Write it as 2024-03-31, or as a decimal year such as 2024.25.</source>
      <translation>Epoki „{value}” nie można odczytać jako daty. Zapisz ją jako 2024-03-31 albo jako rok dziesiętny, np. 2024.25.</translation>
    </message>
    <message>
      <source>The epoch “{value}” is ambiguous: it can be read as two different dates. Write it as 2024-03-31.</source>
      <translation>Epoka „{value}” jest niejednoznaczna: można ją odczytać jako dwie różne daty. Zapisz ją jako 2024-03-31.</translation>
    </message>
    <message>
      <source>Cannot write {path}: its folder does not exist. Create it, or choose another.</source>
      <translation>Nie można zapisać {path}: folder nie istnieje. Utwórz go albo wybierz inny.</translation>
    </message>
    <message>
      <source>Cannot write {path}: it is a folder. Give a file name.</source>
      <translation>Nie można zapisać {path}: to jest folder. Podaj nazwę pliku.</translation>
    </message>
    <message>
      <source>Cannot write {path}: permission is denied. Choose another place.</source>
      <translation>Nie można zapisać {path}: brak uprawnień. Wybierz inne miejsce.</translation>
    </message>
    <message>
      <source>The field {old} is written as {new}, because its name is taken.</source>
      <translation>Pole {old} zapisano jako {new}, ponieważ jego nazwa jest zajęta.</translation>
    </message>
    <message>
      <source>QGIS cannot read a CRS in the parameter file. Run the fit again.</source>
      <translation>QGIS nie może odczytać układu współrzędnych z pliku parametrów. Powtórz wpasowanie.</translation>
    </message>
    <message>
      <source>no CRS</source>
      <translation>brak układu</translation>
    </message>
    <message>
      <source>The CRS {crs} cannot be converted to geocentric coordinates. Reproject the layer to degrees on its own datum.</source>
      <translation>Układu {crs} nie można przeliczyć na współrzędne geocentryczne. Przelicz warstwę na stopnie w jej własnym układzie odniesienia.</translation>
    </message>
    <message>
      <source>Points with no height cannot be written to {path} beside points with one. Save to a GeoPackage.</source>
      <translation>Punktów bez wysokości nie można zapisać w {path} razem z punktami, które ją mają. Zapisz jako GeoPackage.</translation>
    </message>
    <message>
      <source>Duplicate IDs in “{layer}”: {ids}. Give each point its own ID, or select one feature of each.</source>
      <translation>Powtórzone numery punktów w warstwie „{layer}”: {ids}. Nadaj każdemu punktowi własny numer albo zaznacz po jednym obiekcie dla każdego numeru.</translation>
    </message>
    <message>
      <source>The file cannot be read as {encoding}. Give its true ENCODING, or save it again as UTF-8.</source>
      <translation>Pliku nie można odczytać jako {encoding}. Podaj właściwe kodowanie w ENCODING albo zapisz plik ponownie jako UTF-8.</translation>
    </message>
    <message>
      <source>The file does not state its encoding, and {encoding} was assumed. Line {line} then reads “{text}”. If its letters are wrong, set ENCODING.</source>
      <translation>Plik nie podaje swojego kodowania, więc przyjęto {encoding}. Wiersz {line} brzmi wtedy „{text}”. Jeśli litery są błędne, ustaw ENCODING.</translation>
    </message>
    <message>
      <source>The points in these lines have no height, and get none: {lines}.</source>
      <translation>Punkty w tych wierszach nie mają wysokości i jej nie otrzymują: {lines}.</translation>
    </message>
    <message>
      <source>Cannot read {path}: {reason}. Check the path, and close any program that uses the file.</source>
      <translation>Nie można odczytać {path}: {reason}. Sprawdź ścieżkę i zamknij programy używające tego pliku.</translation>
    </message>
    <message>
      <source>The list was read from the sheet “{sheet}”.</source>
      <translation>Wykaz odczytano z arkusza „{sheet}”.</translation>
    </message>
    <message>
      <source>spaces</source>
      <translation>spacje</translation>
    </message>
    <message>
      <source>tabs</source>
      <translation>tabulatory</translation>
    </message>
    <message>
      <source>The encoding is {encoding}. Columns are separated by {separator}.</source>
      <translation>Kodowanie: {encoding}. Separator kolumn: {separator}.</translation>
    </message>
    <message>
      <source>east (x)</source>
      <translation>wschód (x)</translation>
    </message>
    <message>
      <source>north (y)</source>
      <translation>północ (y)</translation>
    </message>
    <message>
      <source>height (z)</source>
      <translation>wysokość (z)</translation>
    </message>
    <message>
      <source>attribute</source>
      <translation>atrybut</translation>
    </message>
    <message>
      <source>The columns were read as: {columns}.</source>
      <translation>Kolumny odczytano jako: {columns}.</translation>
    </message>
    <message>
      <source>Line {line} has “{value}” in column {column}, where a number must be: “{text}”. Correct the value, set COLUMNS, or begin the line with # to leave it out.</source>
      <translation>Wiersz {line} ma „{value}” w kolumnie {column}, gdzie musi być liczba: „{text}”. Popraw wartość, ustaw COLUMNS albo zacznij wiersz od #, aby go pominąć.</translation>
    </message>
    <message>
      <source>Line {line} has “{value}” and line {other_line} has “{other}”, so a point or comma may mark decimals or thousands. Use one decimal mark throughout.</source>
      <translation>Wiersz {line} ma „{value}”, a wiersz {other_line} ma „{other}”, więc kropka lub przecinek może oddzielać część dziesiętną albo tysiące. Używaj wszędzie jednego separatora dziesiętnego.</translation>
    </message>
    <message>
      <source>The decimal mark is “{mark}”: “{text}” in line {line} was read as {value}.</source>
      <translation>Separatorem dziesiętnym jest „{mark}”: „{text}” w wierszu {line} odczytano jako {value}.</translation>
    </message>
    <message>
      <source>The standard deviations in {columns} were converted to {unit}, the unit of the coordinates. In the analysis, leave their unit at layer units.</source>
      <translation>Błędy średnie w {columns} przeliczono na {unit}, jednostkę współrzędnych. W analizie pozostaw dla nich jednostki warstwy.</translation>
    </message>
    <message>
      <source>The list says {text}, but those values were not converted. The layer's unit is taken as {unit}.</source>
      <translation>Wykaz podaje {text}, ale tych wartości nie przeliczono. Jako jednostkę warstwy przyjęto {unit}.</translation>
    </message>
    <message>
      <source>The list has no ID column, so the points were numbered from 1. If it has one, set COLUMNS.</source>
      <translation>Wykaz nie ma kolumny z numerami, więc punkty ponumerowano od 1. Jeśli ją ma, ustaw COLUMNS.</translation>
    </message>
    <message>
      <source>The ID is missing or repeated in these lines: {lines}.</source>
      <translation>W tych wierszach numeru punktu brakuje lub się on powtarza: {lines}.</translation>
    </message>
    <message>
      <source>Column {east} was assumed to be east and column {north} north. Many countries call north X, and PNEZD files put it first. If this list has them the other way round, set COLUMNS to {swapped}.</source>
      <translation>Przyjęto, że kolumna {east} to wschód, a kolumna {north} to północ. W wielu krajach północ oznacza się jako X, a w plikach PNEZD jest ona pierwsza. Jeśli w tym wykazie jest odwrotnie, ustaw COLUMNS na {swapped}.</translation>
    </message>
    <message>
      <source>COLUMNS is “{columns}”, but it must name x and y once each, and the list has {count} columns. Write one of id, x, y, z, sx, sy, sz or - for each column, such as id,y,x,z.</source>
      <translation>COLUMNS ma wartość „{columns}”, a musi wymieniać x i y po jednym razie; liczba kolumn wykazu to {count}. Dla każdej kolumny wpisz jedno z: id, x, y, z, sx, sy, sz lub -, np. id,y,x,z.</translation>
    </message>
    <message>
      <source>Column 4 was read as the height. If it is a code or a standard deviation, set COLUMNS.</source>
      <translation>Kolumnę 4 odczytano jako wysokość. Jeśli to kod lub błąd średni, ustaw COLUMNS.</translation>
    </message>
    <message>
      <source>The file is too large for a coordinate list. The limits are {size} MB, {lines} lines, {columns} columns and {length} characters in a line. Split the file, or load it with QGIS's Data Source Manager.</source>
      <translation>Plik jest za duży jak na wykaz współrzędnych. Limity: rozmiar {size} MB, liczba wierszy {lines}, kolumn {columns}, znaków w wierszu {length}. Podziel plik albo wczytaj go w oknie QGIS „Zarządzanie źródłami danych”.</translation>
    </message>
    <message>
      <source>The file is damaged, or is neither text nor an xlsx workbook. Save it again as CSV or xlsx.</source>
      <translation>Plik jest uszkodzony albo nie jest ani tekstem, ani skoroszytem xlsx. Zapisz go ponownie jako CSV lub xlsx.</translation>
    </message>
    <message>
      <source>Line {line} does not fit the columns of the list: “{text}”. Look for a missing value or a stray separator. If the line is not a point, delete it or begin it with #.</source>
      <translation>Wiersz {line} nie pasuje do kolumn wykazu: „{text}”. Poszukaj brakującej wartości lub zbędnego separatora. Jeśli wiersz nie jest punktem, usuń go albo zacznij od #.</translation>
    </message>
    <message>
      <source>Line {line} does not show for certain which column is which: “{text}”. Give the columns in order in COLUMNS, such as id,x,y,z,sx,sy, where x is east, y is north and - is any other column.</source>
      <translation>Z wiersza {line} nie wynika jednoznacznie, która kolumna jest która: „{text}”. Podaj kolejność kolumn w COLUMNS, np. id,x,y,z,sx,sy, gdzie x to wschód, y to północ, a - to każda inna kolumna.</translation>
    </message>
    <message>
      <source>These lines give points far from all others. Check their values: {lines}.</source>
      <translation>Te wiersze dają punkty odległe od wszystkich pozostałych. Sprawdź ich wartości: {lines}.</translation>
    </message>
    <message>
      <source>The file holds no points. A list needs one line a point, such as 101;5000.12;7000.34.</source>
      <translation>Plik nie zawiera punktów. Wykaz wymaga jednego wiersza na punkt, np. 101;5000.12;7000.34.</translation>
    </message>
    <message>
      <source>These lines were not read as points: {lines}.</source>
      <translation>Tych wierszy nie odczytano jako punktów: {lines}.</translation>
    </message>
    <message>
      <source>The workbook has no data on a sheet named “{sheet}”. Set SHEET to one of these: {sheets}.</source>
      <translation>Skoroszyt nie ma danych w arkuszu o nazwie „{sheet}”. Ustaw SHEET na jeden z: {sheets}.</translation>
    </message>
    <message>
      <source>Only the sheet “{sheet}” was read. To read another, set SHEET to one of these: {sheets}.</source>
      <translation>Odczytano tylko arkusz „{sheet}”. Aby odczytać inny, ustaw SHEET na jeden z: {sheets}.</translation>
    </message>
    <message>
      <source>The layer is in {given}, but the transformation starts from {expected}. Check the layer's CRS and the direction.</source>
      <translation>Układ warstwy to {given}, a układ początkowy transformacji to {expected}. Sprawdź układ współrzędnych warstwy i kierunek.</translation>
    </message>
    <message>
      <source>The transformation ends on the datum of {expected}, and {given} has another. Leave the CRS empty, and reproject the result.</source>
      <translation>Transformacja prowadzi do układu odniesienia, którego używa {expected}, a {given} ma inny. Pozostaw układ współrzędnych pusty i przelicz wynik osobno.</translation>
    </message>
    <message>
      <source>No CRS of the result is given, so it stays on the ellipsoid of {crs} and is labelled so. Give the CRS of the new datum.</source>
      <translation>Nie podano układu współrzędnych wyniku, więc pozostaje on na elipsoidzie układu {crs} i tak jest oznaczony. Podaj układ współrzędnych w nowym układzie odniesienia.</translation>
    </message>
    <message>
      <source>The layer has no CRS, so its coordinates are taken as geocentric X, Y and Z.</source>
      <translation>Warstwa nie ma układu współrzędnych, więc jej współrzędne są traktowane jako geocentryczne X, Y i Z.</translation>
    </message>
    <message>
      <source>{layer}, epoch {epoch}</source>
      <translation>{layer}, epoka {epoch}</translation>
    </message>
    <message>
      <source>The epochs {epochs} are read as decimal years. If they are months, the velocities are wrong: write them as 2024-03.</source>
      <translation>Epoki {epochs} odczytano jako lata dziesiętne. Jeśli to miesiące, prędkości są błędne: zapisz je jako 2024-03.</translation>
    </message>
    <message>
      <source>Epochs ({count}): {epochs}. The reference is {reference}.</source>
      <translation>Epoki ({count}): {epochs}. Epoka wyjściowa: {reference}.</translation>
    </message>
    <message>
      <source>The datum expression changes between epochs for these points: {ids}. Its value in the reference epoch holds for all.</source>
      <translation>Dla tych punktów wyrażenie punktów odniesienia zmienia wartość między epokami: {ids}. Dla wszystkich obowiązuje wartość z epoki wyjściowej.</translation>
    </message>
    <message>
      <source>These points are not in the reference epoch, so they are counted from their own first epoch and never carry the datum: {ids}.</source>
      <translation>Tych punktów nie ma w epoce wyjściowej, więc są liczone od swojej pierwszej epoki i nigdy nie są punktami odniesienia: {ids}.</translation>
    </message>
    <message>
      <source>These features have no epoch in the field “{field}”: {ids}. Fill it in, or leave them out.</source>
      <translation>Te obiekty nie mają epoki w polu „{field}”: {ids}. Uzupełnij ją albo je pomiń.</translation>
    </message>
    <message>
      <source>The field “{field}” holds a single epoch at most ({value}), and a series needs two or more. Merge the epochs into one layer, or choose another field.</source>
      <translation>Pole „{field}” zawiera najwyżej jedną epokę ({value}), a seria wymaga co najmniej dwóch. Złącz epoki w jedną warstwę albo wybierz inne pole.</translation>
    </message>
    <message>
      <source>There is no single epoch “{value}”. Choose one of: {names}.</source>
      <translation>„{value}” nie wskazuje dokładnie jednej epoki. Wybierz jedną z: {names}.</translation>
    </message>
    <message>
      <source>A series needs a positive sigma in every epoch, and these points have 0: {ids}. Give their true sigma, however small.</source>
      <translation>Seria wymaga dodatniego błędu średniego w każdej epoce, a te punkty mają 0: {ids}. Podaj ich rzeczywisty błąd średni, choćby bardzo mały.</translation>
    </message>
    <message>
      <source>“{layer}” has no features. Check its filter and its selection.</source>
      <translation>Warstwa „{layer}” nie ma obiektów. Sprawdź jej filtr i zaznaczenie.</translation>
    </message>
    <message>
      <source>No ID is in both layers. “{source}” has {source_ids}; “{target}” has {target_ids}. Check the two ID fields.</source>
      <translation>Żaden numer punktu nie występuje w obu warstwach. „{source}” ma {source_ids}; „{target}” ma {target_ids}. Sprawdź oba pola z numerami.</translation>
    </message>
    <message>
      <source>Common points: {count}.</source>
      <translation>Punkty łączne: {count}.</translation>
    </message>
    <message>
      <source>Matched ignoring case, outer spaces and leading zeros: {pairs}.</source>
      <translation>Skojarzono z pominięciem wielkości liter, skrajnych spacji i zer wiodących: {pairs}.</translation>
    </message>
    <message>
      <source>Near misses, which were not matched: {pairs}. If they are the same points, spell their IDs alike.</source>
      <translation>Podobne numery, których nie skojarzono: {pairs}. Jeśli to te same punkty, zapisz ich numery jednakowo.</translation>
    </message>
    <message>
      <source>Features of “{layer}” with a NULL or empty ID ({count}), by feature number: {ids}. They take no part in the fit.</source>
      <translation>Obiekty warstwy „{layer}” z numerem punktu pustym lub NULL ({count}), według numeru obiektu: {ids}. Nie biorą udziału we wpasowaniu.</translation>
    </message>
    <message>
      <source>Features of “{layer}” with an empty geometry ({count}): {ids}. They take no part in the fit.</source>
      <translation>Obiekty warstwy „{layer}” z pustą geometrią ({count}): {ids}. Nie biorą udziału we wpasowaniu.</translation>
    </message>
    <message>
      <source>These points of “{layer}” are coincident: {ids}. If one point has two IDs, it counts twice in the fit.</source>
      <translation>Te punkty warstwy „{layer}” pokrywają się: {ids}. Jeśli jeden punkt ma dwa numery, liczy się we wpasowaniu podwójnie.</translation>
    </message>
    <message>
      <source>“{layer}” is a table with no geometry. Make points of it with “Import coordinate list” (helmert:import).</source>
      <translation>„{layer}” to tabela bez geometrii. Utwórz z niej punkty algorytmem „Importuj wykaz współrzędnych” (helmert:import).</translation>
    </message>
    <message>
      <source>“{layer}” has no field “{field}”. Choose one of: {names}.</source>
      <translation>Warstwa „{layer}” nie ma pola „{field}”. Wybierz jedno z: {names}.</translation>
    </message>
    <message>
      <source>The feature {id} of “{layer}” is not a single point. Use a point layer with one point for each ID.</source>
      <translation>Obiekt {id} warstwy „{layer}” nie jest pojedynczym punktem. Użyj warstwy punktowej z jednym punktem dla każdego numeru.</translation>
    </message>
    <message>
      <source>The datum expression {expression} fails: {reason}. Put field names in double quotes and text in single ones.</source>
      <translation>Wyrażenie punktów odniesienia {expression} powoduje błąd: {reason}. Nazwy pól ujmij w cudzysłów podwójny, a tekst w pojedynczy.</translation>
    </message>
    <message>
      <source>Cannot write {path}: it came out incomplete. Free some disk space, or choose another place.</source>
      <translation>Nie można zapisać {path}: plik jest niekompletny. Zwolnij miejsce na dysku albo wybierz inne miejsce.</translation>
    </message>
    <message>
      <source>“{layer}” has new features that are not saved yet. Save its edits first.</source>
      <translation>Warstwa „{layer}” ma nowe, jeszcze niezapisane obiekty. Najpierw zapisz zmiany.</translation>
    </message>
    <message>
      <source>“{layer}” changed during the run. Run the algorithm again.</source>
      <translation>Warstwa „{layer}” zmieniła się w trakcie obliczeń. Uruchom algorytm ponownie.</translation>
    </message>
    <message>
      <source>These points have no Z, or lie outside the CRS, and are written without a geometry: {ids}.</source>
      <translation>Te punkty nie mają Z lub leżą poza zasięgiem układu współrzędnych i są zapisywane bez geometrii: {ids}.</translation>
    </message>
  </context>
</TS>

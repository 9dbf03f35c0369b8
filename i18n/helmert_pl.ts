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
      <source>Add the sigmas that the parameters cause</source>
      <translation>Dodaj błędy średnie wynikające z parametrów</translation>
    </message>
    <message>
      <source>For single points: hm_sx, hm_sy and hm_sz, without the points' own errors.</source>
      <translation>Dla pojedynczych punktów: hm_sx, hm_sy i hm_sz, bez błędów własnych punktów.</translation>
    </message>
    <message>
      <source>Apply saved transformation to a DXF drawing</source>
      <translation>Zastosuj zapisaną transformację do rysunku DXF</translation>
    </message>
    <message>
      <source>helmert,apply,transform,dxf,cad,drawing,local grid</source>
      <translation>helmert,zastosuj,transformacja,dxf,cad,rysunek,układ lokalny</translation>
    </message>
    <message>
      <source>Moves a DXF drawing with the parameter file of an earlier fit. Layers, blocks, texts, dimensions, hatches, arcs and colours are kept. The log names every entity that cannot be transformed. This algorithm needs the Python package ezdxf.</source>
      <translation>Transformuje rysunek DXF według pliku parametrów z wcześniejszego wpasowania. Warstwy, bloki, teksty, wymiary, kreskowania, łuki i kolory zostają zachowane. Dziennik wymienia każdy element, którego nie można przetransformować. Ten algorytm wymaga pakietu Pythona ezdxf.</translation>
    </message>
    <message>
      <source>Drawing</source>
      <translation>Rysunek</translation>
    </message>
    <message>
      <source>Transformed drawing</source>
      <translation>Rysunek po transformacji</translation>
    </message>
    <message>
      <source>Apply saved transformation to a raster</source>
      <translation>Zastosuj zapisaną transformację do rastra</translation>
    </message>
    <message>
      <source>helmert,apply,transform,raster,orthophoto,georeference,local grid</source>
      <translation>helmert,zastosuj,transformacja,raster,ortofotomapa,georeferencja,układ lokalny</translation>
    </message>
    <message>
      <source>Moves a raster in plan with the parameter file of an earlier fit. An affine transformation changes only the georeferencing. With Hausbrandt's correction, or after a geocentric fit, the raster is resampled. Heights in the cells are not transformed.</source>
      <translation>Transformuje raster w poziomie według pliku parametrów z wcześniejszego wpasowania. Transformacja afiniczna zmienia tylko georeferencję. Przy korekcie Hausbrandta lub po wpasowaniu geocentrycznym raster jest przepróbkowywany. Wysokości w komórkach nie są transformowane.</translation>
    </message>
    <message>
      <source>Input layer</source>
      <translation>Warstwa wejściowa</translation>
    </message>
    <message>
      <source>Nearest neighbour</source>
      <translation>Najbliższy sąsiad</translation>
    </message>
    <message>
      <source>Bilinear</source>
      <translation>Dwuliniowa</translation>
    </message>
    <message>
      <source>Cubic</source>
      <translation>Sześcienna</translation>
    </message>
    <message>
      <source>Resampling</source>
      <translation>Metoda przepróbkowania</translation>
    </message>
    <message>
      <source>Used only where the raster must be resampled. A raster with a colour table takes the nearest cell.</source>
      <translation>Używana tylko wtedy, gdy raster trzeba przepróbkować. Dla rastra z tabelą kolorów przyjmowana jest najbliższa komórka.</translation>
    </message>
    <message>
      <source>Transformed layer</source>
      <translation>Warstwa po transformacji</translation>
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
      <source>Deformation analysis of two epochs</source>
      <translation>Analiza deformacji z dwóch epok</translation>
    </message>
    <message>
      <source>Later epoch</source>
      <translation>Epoka aktualna</translation>
    </message>
    <message>
      <source>Reference epoch</source>
      <translation>Epoka wyjściowa</translation>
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
      <source>Import coordinate list</source>
      <translation>Importuj wykaz współrzędnych</translation>
    </message>
    <message>
      <source>import,coordinates,list,points,survey,text,csv,xlsx,excel,pnezd,levelling,gsi,sdr,rw5,landxml,gnss</source>
      <translation>import,współrzędne,wykaz,punkty,pomiar,tekst,csv,xlsx,excel,pnezd,niwelacja,gsi,sdr,rw5,landxml,gnss</translation>
    </message>
    <message>
      <source>Turns a list of points or of heights into a layer. The list may be CSV, text with tabs or spaces, or a workbook, with or without a header, and it may have a column for each epoch. The files of total stations, GNSS software and adjustment programs are recognised by their content. IDs stay text, and heights, standard deviations and other columns are kept.
The log says how the file was read. Check the order of the axes there: unless the header names east and north, X or the first coordinate is taken as east. For a list with north first, set the columns to id,y,x,z.</source>
      <translation>Tworzy warstwę z wykazu punktów lub wysokości. Wykaz może być plikiem CSV, tekstem z tabulatorami lub spacjami albo skoroszytem, z nagłówkiem lub bez, i może mieć osobną kolumnę dla każdej epoki. Pliki z tachimetrów, oprogramowania GNSS i programów wyrównawczych są rozpoznawane po zawartości. Numery punktów pozostają tekstem, a wysokości, błędy średnie i inne kolumny zostają zachowane.
Dziennik podaje, jak odczytano plik. Sprawdź w nim kolejność osi: jeśli nagłówek nie wskazuje wschodu i północy, X lub pierwsza współrzędna jest traktowana jako wschodnia. Dla wykazu, w którym pierwsza jest współrzędna północna, ustaw kolumny na id,y,x,z.</translation>
    </message>
    <message>
      <source>Coordinate list</source>
      <translation>Wykaz współrzędnych</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Wszystkie pliki</translation>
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
      <source>It is assigned, and no point is reprojected. Leave it empty for a local grid.</source>
      <translation>Jest tylko przypisywany; żaden punkt nie jest przeliczany. Dla układu lokalnego pozostaw puste.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatycznie</translation>
    </message>
    <message>
      <source>Decimal degrees</source>
      <translation>Stopnie dziesiętne</translation>
    </message>
    <message>
      <source>Latitude and longitude written as</source>
      <translation>Zapis szerokości i długości geograficznej</translation>
    </message>
    <message>
      <source>In DD.MMSS, 45.1536 means 45°15′36″. Angles with symbols, spaces or colons are always recognised.</source>
      <translation>W zapisie DD.MMSS wartość 45.1536 oznacza 45°15′36″. Kąty z symbolami, spacjami lub dwukropkami są rozpoznawane zawsze.</translation>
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
      <source>Deformation analysis of many epochs</source>
      <translation>Analiza deformacji z wielu epok</translation>
    </message>
    <message>
      <source>deformation,monitoring,velocity,time series,epochs,trend,settlement,dam,landslide,helmert</source>
      <translation>deformacja,przemieszczenia,monitoring,prędkość,szereg czasowy,epoki,trend,osiadanie,zapora,osuwisko,helmert</translation>
    </message>
    <message>
      <source>Finds how fast each point moves, and since when. One layer holds all epochs, each in any frame of its own. All are fitted to the reference epoch on one set of points that is stable throughout.
The displacements have a row for each point and epoch, and work with the temporal controller. The velocities are per year, and come with the total movement, the jumps and the annual amplitude.
In a long series, outliers are marked, and the seasons and the noise are estimated from the data.</source>
      <translation>Wyznacza, jak szybko i od kiedy przemieszcza się każdy punkt. Jedna warstwa zawiera wszystkie epoki, każdą w dowolnym własnym układzie. Wszystkie są wpasowywane w epokę wyjściową na jednym zbiorze punktów stabilnych przez cały okres.
Przemieszczenia mają po jednym wierszu dla każdego punktu i epoki i współpracują z panelem „Sterowanie czasem”. Prędkości są podawane na rok, wraz z przemieszczeniem całkowitym, skokami i amplitudą roczną.
W długiej serii oznaczane są obserwacje odstające, a sezonowość i szum są szacowane z danych.</translation>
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
      <source>A date, a date-time, a decimal year, or text such as 2024-03-31. Shots that each have their own time are grouped into rounds.</source>
      <translation>Data, data z godziną, rok dziesiętny albo tekst, np. 2024-03-31. Pomiary, z których każdy ma własny czas, są grupowane w cykle pomiarowe.</translation>
    </message>
    <message>
      <source>Sigma of a coordinate</source>
      <translation>Błąd średni współrzędnej</translation>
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
      <source>Height field</source>
      <translation>Pole wysokości</translation>
    </message>
    <message>
      <source>Fields to copy to the displacements</source>
      <translation>Pola kopiowane do przemieszczeń</translation>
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
      <source>White, as the sigmas state</source>
      <translation>Biały, zgodny z błędami średnimi</translation>
    </message>
    <message>
      <source>White and flicker, estimated</source>
      <translation>Biały i migotania, szacowany</translation>
    </message>
    <message>
      <source>Noise</source>
      <translation>Szum</translation>
    </message>
    <message>
      <source>Flicker noise wanders slowly, and looks like movement if it is ignored. It is estimated where there are enough epochs.</source>
      <translation>Szum migotania zmienia się powoli i, jeśli się go pominie, wygląda jak przemieszczenie. Jest szacowany tam, gdzie wystarcza epok.</translation>
    </message>
    <message>
      <source>Seasons</source>
      <translation>Sezonowość</translation>
    </message>
    <message>
      <source>Off</source>
      <translation>Wyłączona</translation>
    </message>
    <message>
      <source>On</source>
      <translation>Włączona</translation>
    </message>
    <message>
      <source>An annual and a semi-annual wave. They are fitted where the epochs cover a year well enough.</source>
      <translation>Składowa roczna i półroczna. Są wyznaczane tam, gdzie epoki dostatecznie pokrywają rok.</translation>
    </message>
    <message>
      <source>Dates of known jumps</source>
      <translation>Daty znanych skoków</translation>
    </message>
    <message>
      <source>Such as an earthquake or a new antenna. Put semicolons between the dates. Other jumps are found.</source>
      <translation>Na przykład trzęsienie ziemi lub wymiana anteny. Oddziel daty średnikami. Inne skoki są wykrywane automatycznie.</translation>
    </message>
    <message>
      <source>Pause between rounds, in minutes</source>
      <translation>Przerwa między cyklami pomiarowymi, w minutach</translation>
    </message>
    <message>
      <source>A longer pause between two shots starts a new epoch. By default it is found from the times. With 0, each time is an epoch.</source>
      <translation>Dłuższa przerwa między dwoma pomiarami rozpoczyna nową epokę. Domyślnie jest ustalana z czasów pomiarów. Przy 0 każdy czas jest osobną epoką.</translation>
    </message>
    <message>
      <source>The outputs were written, but not styled: QGIS was busy.</source>
      <translation>Wyniki zapisano, ale nie nadano im stylu: QGIS był zajęty.</translation>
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
      <source>For constants and fields alike, and for the limits. With degrees, layer units are metres.</source>
      <translation>Dotyczy zarówno stałych, jak i pól, a także progów. Dla warstw w stopniach jednostkami warstwy są metry.</translation>
    </message>
    <message>
      <source>Sigma of a height</source>
      <translation>Błąd średni wysokości</translation>
    </message>
    <message>
      <source>The constant for heights, where it differs from the one for the plan.</source>
      <translation>Stała dla wysokości, jeśli różni się od stałej dla położenia poziomego.</translation>
    </message>
    <message>
      <source>A field of standard deviations. Y falls back to X. In a geocentric fit they are east, north and up.</source>
      <translation>Pole z błędami średnimi. Gdy brak Y, używane jest X. We wpasowaniu geocentrycznym odnoszą się do kierunków: wschód, północ i góra.</translation>
    </message>
    <message>
      <source>A field to take in place of Z. A table with no geometry uses its field z, unless you name another.</source>
      <translation>Pole używane zamiast Z. W tabeli bez geometrii używane jest pole z, chyba że wskażesz inne.</translation>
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
      <source>As stated</source>
      <translation>Jak podano</translation>
    </message>
    <message>
      <source>Estimated, with the sigmas as relative weights</source>
      <translation>Szacowana, z błędami średnimi jako wagami względnymi</translation>
    </message>
    <message>
      <source>Size of the sigmas</source>
      <translation>Wielkość błędów średnich</translation>
    </message>
    <message>
      <source>Choose “Estimated” if the sigmas are right in their ratios but too small or too large, as GNSS sigmas are.</source>
      <translation>Wybierz „Szacowana”, jeśli błędy średnie mają właściwe proporcje, ale są za małe lub za duże, jak w przypadku GNSS.</translation>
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
      <source>A length in the unit of the sigmas. It holds for the whole displacement, or for the plan alone where heights have a limit of their own.</source>
      <translation>Długość w jednostce błędów średnich. Dotyczy całego przemieszczenia albo tylko poziomego, jeśli wysokości mają własny próg.</translation>
    </message>
    <message>
      <source>A length in the unit of the sigmas.</source>
      <translation>Długość w jednostce błędów średnich.</translation>
    </message>
    <message>
      <source>{limit}: field</source>
      <translation>{limit}: pole</translation>
    </message>
    <message>
      <source>A limit for each point. Where it is NULL, the constant holds.</source>
      <translation>Próg dla każdego punktu. Tam, gdzie ma wartość NULL, obowiązuje stała.</translation>
    </message>
    <message>
      <source>Axis of the structure</source>
      <translation>Oś budowli</translation>
    </message>
    <message>
      <source>One line, such as a crest, a tunnel or a track. Each point gets its chainage, and its movement along and across the line.</source>
      <translation>Jedna linia, np. korona zapory, tunel lub tor. Każdy punkt otrzymuje pikietaż oraz przemieszczenie wzdłuż i w poprzek linii.</translation>
    </message>
    <message>
      <source>Chainage at the start of the axis</source>
      <translation>Pikietaż początku osi</translation>
    </message>
    <message>
      <source>Number of points over the warning limit</source>
      <translation>Liczba punktów powyżej progu ostrzegawczego</translation>
    </message>
    <message>
      <source>Number of points in alarm</source>
      <translation>Liczba punktów w stanie alarmowym</translation>
    </message>
    <message>
      <source>Parameter file</source>
      <translation>Plik parametrów</translation>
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
      <source>By default the one in the file. It is only assigned, except after a geocentric fit, whose result is converted to it.</source>
      <translation>Domyślnie układ z pliku. Jest tylko przypisywany; jedynie po wpasowaniu geocentrycznym wynik jest do niego przeliczany.</translation>
    </message>
    <message>
      <source>PROJ string</source>
      <translation>Ciąg PROJ</translation>
    </message>
    <message>
      <source>4 × 4 matrix</source>
      <translation>Macierz 4 × 4</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Projekt</translation>
    </message>
    <message>
      <source>Client</source>
      <translation>Zleceniodawca</translation>
    </message>
    <message>
      <source>Author</source>
      <translation>Autor</translation>
    </message>
    <message>
      <source>For the head of the report.</source>
      <translation>Do nagłówka raportu.</translation>
    </message>
    <message>
      <source>Unit of angles</source>
      <translation>Jednostka kątów</translation>
    </message>
    <message>
      <source>Degrees</source>
      <translation>Stopnie</translation>
    </message>
    <message>
      <source>For the report and the log. The fields of the layers are always in degrees.</source>
      <translation>Dla raportu i dziennika. Pola warstw są zawsze w stopniach.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Raport</translation>
    </message>
    <message>
      <source>A name that ends in .pdf gives a PDF. Any other gives a web page.</source>
      <translation>Nazwa zakończona na .pdf daje plik PDF. Każda inna daje stronę internetową.</translation>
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
      <source>{layer}: point ID</source>
      <translation>{layer}: numer punktu</translation>
    </message>
    <message>
      <source>{layer}: sigma</source>
      <translation>{layer}: błąd średni</translation>
    </message>
    <message>
      <source>Covariance matrix</source>
      <translation>Macierz kowariancji</translation>
    </message>
    <message>
      <source>A file from an adjustment, in place of the sigmas: GNU Gama, JAG3D, SINEX or a text matrix.</source>
      <translation>Plik z wyrównania, zamiast błędów średnich: GNU Gama, JAG3D, SINEX lub macierz tekstowa.</translation>
    </message>
    <message>
      <source>Date, for the report</source>
      <translation>Data, do raportu</translation>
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
      <source>Control field</source>
      <translation>Pole rodzaju dostosowania</translation>
    </message>
    <message>
      <source>For the site calibration: xy uses a point for the plan alone, and z for the height alone.</source>
      <translation>Dla kalibracji terenowej: xy oznacza użycie punktu tylko dla położenia poziomego, a z tylko dla wysokości.</translation>
    </message>
    <message>
      <source>Leave them</source>
      <translation>Pozostaw</translation>
    </message>
    <message>
      <source>Distribute them (Hausbrandt)</source>
      <translation>Rozrzuć (korekta Hausbrandta)</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Poprawki</translation>
    </message>
    <message>
      <source>Hausbrandt's correction puts the points of the fit exactly on their targets. The other points follow.</source>
      <translation>Korekta Hausbrandta sprowadza punkty dostosowania dokładnie do ich współrzędnych w układzie wtórnym. Pozostałe punkty podążają za nimi.</translation>
    </message>
    <message>
      <source>Transformed points</source>
      <translation>Punkty po transformacji</translation>
    </message>
    <message>
      <source>No point of the fit has a height in both systems. Add one that has, or choose Helmert 2D.</source>
      <translation>Żaden punkt dostosowania nie ma wysokości w obu układach. Dodaj taki punkt albo wybierz Helmert 2D.</translation>
    </message>
    <message>
      <source>These points have a sigma of 0 or none in both systems: {ids}. Give a positive sigma in at least one.</source>
      <translation>Te punkty mają w obu układach błąd średni równy 0 lub nie mają go wcale: {ids}. Podaj dodatni błąd średni w co najmniej jednym.</translation>
    </message>
    <message>
      <source>The points have the shapes {source} and {target}. Give two arrays of one shape (n, dimension).</source>
      <translation>Tablice punktów mają kształty {source} i {target}. Podaj dwie tablice o tym samym kształcie (n, dimension).</translation>
    </message>
    <message>
      <source>These points have a negative or non-finite sigma: {ids}. Give positive standard deviations.</source>
      <translation>Błąd średni tych punktów jest ujemny lub nie jest liczbą skończoną: {ids}. Podaj dodatnie błędy średnie.</translation>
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
      <source>A full covariance matrix may have at most {limit} coordinates, but this one has {count}. Analyse a part of the network, or give each point's sigmas instead.</source>
      <translation>Liczba współrzędnych w pełnej macierzy kowariancji nie może przekraczać {limit}, a tu wynosi {count}. Przeanalizuj część sieci albo podaj zamiast macierzy błędy średnie każdego punktu.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” has missing or impossibly large elements. Export it again.</source>
      <translation>Macierz kowariancji „{name}” ma brakujące lub niemożliwie duże elementy. Wyeksportuj ją ponownie.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” is not symmetric: see row {row}, column {column}. Give the whole matrix, not one triangle of it.</source>
      <translation>Macierz kowariancji „{name}” nie jest symetryczna: zobacz wiersz {row}, kolumnę {column}. Podaj całą macierz, a nie jeden jej trójkąt.</translation>
    </message>
    <message>
      <source>“{name}” is no covariance matrix: it gives some combination of the coordinates a negative variance. Export the whole matrix again, with more digits and with no band cut off.</source>
      <translation>„{name}” nie jest macierzą kowariancji: daje ujemną wariancję pewnej kombinacji współrzędnych. Wyeksportuj ponownie całą macierz, z większą liczbą cyfr i bez obcinania do pasma.</translation>
    </message>
    <message>
      <source>Too few points: “{model}” needs at least {needed} common points in the fit, but has {count} ({ids}). Add common points or datum points, or choose a simpler model.</source>
      <translation>Za mało punktów dla modelu „{model}”. Wymagana liczba punktów dostosowania: co najmniej {needed}; dostępna: {count} ({ids}). Dodaj punkty łączne lub punkty odniesienia albo wybierz prostszy model.</translation>
    </message>
    <message>
      <source>The points {ids} lie one above another, so they cannot determine the rotation of “{model}”. Add a point to the side of them, or choose a simpler model.</source>
      <translation>Punkty {ids} leżą jeden nad drugim, więc nie wyznaczają obrotu w modelu „{model}”. Dodaj punkt położony z boku albo wybierz prostszy model.</translation>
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
      <source>These points lack too many coordinates: {ids}. A control point needs x and y in both systems, or a height in both and x and y in one. Complete or remove them.</source>
      <translation>Tym punktom brakuje zbyt wielu współrzędnych: {ids}. Punkt dostosowania musi mieć x i y w obu układach albo wysokość w obu oraz x i y w jednym. Uzupełnij je albo usuń.</translation>
    </message>
    <message>
      <source>The points and their weights do not determine the model. Check the IDs and the sigmas, or choose a simpler model.</source>
      <translation>Punkty i ich wagi nie wyznaczają modelu. Sprawdź numery punktów i błędy średnie albo wybierz prostszy model.</translation>
    </message>
    <message>
      <source>“{name}” is not an array of numbers: {reason}</source>
      <translation>„{name}” nie jest tablicą liczb: {reason}</translation>
    </message>
    <message>
      <source>With a full covariance matrix, every control point needs x, y and a height. Leave the others out, or give each point's sigmas instead.</source>
      <translation>Przy pełnej macierzy kowariancji każdy punkt dostosowania musi mieć x, y i wysokość. Pomiń pozostałe albo podaj zamiast macierzy błędy średnie każdego punktu.</translation>
    </message>
    <message>
      <source>Both “{first}” and “{second}” are given. A covariance matrix holds the sigmas: give it alone.</source>
      <translation>Podano zarówno „{first}”, jak i „{second}”. Macierz kowariancji zawiera już błędy średnie: podaj tylko ją.</translation>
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
      <source>The points with a height ({ids}) are fewer than three or lie nearly on a line, so all heights get one shift and no inclined plane. For a plane, add heights that surround the site.</source>
      <translation>Punktów z wysokością ({ids}) jest mniej niż trzy albo leżą one prawie na prostej, więc wszystkie wysokości otrzymują jedno przesunięcie, bez płaszczyzny nachylonej. Aby wyznaczyć płaszczyznę, dodaj punkty z wysokością otaczające obszar.</translation>
    </message>
    <message>
      <source>The scale in plan is {scale}, but a site calibration does not apply it to the heights. If the two layers have different units, give each its CRS, or convert the heights first.</source>
      <translation>Skala w poziomie wynosi {scale}, ale kalibracja terenowa nie stosuje jej do wysokości. Jeśli warstwy mają różne jednostki, przypisz każdej jej układ współrzędnych albo najpierw przelicz wysokości.</translation>
    </message>
    <message>
      <source>The data show a clear scale of {scale} ({ppm} ppm from the fixed one), which this model reports as movement. Check the units and the distance reductions, or choose a Helmert model with a free scale.</source>
      <translation>Dane wyraźnie wskazują skalę {scale} ({ppm} ppm od ustalonej), którą ten model wykazuje jako przemieszczenia. Sprawdź jednostki i redukcje długości albo wybierz model Helmerta ze swobodną skalą.</translation>
    </message>
    <message>
      <source>Most points have shifted together by {length}. Either the whole site moved, or the two epochs are not in one datum. In that case choose a model with a shift.</source>
      <translation>Większość punktów przesunęła się razem o {length}. Albo przemieścił się cały obszar, albo obie epoki nie są w jednym układzie odniesienia. W tym drugim przypadku wybierz model z przesunięciem.</translation>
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
      <source>The stable points scatter {factor} times as much as the stated accuracy says, and with that factor the verdicts differ on {ids}. Correct the sigmas, or set the variance to “estimated”. The dialog calls it “Size of the sigmas”.</source>
      <translation>Stosunek rozrzutu punktów stabilnych do podanej dokładności wynosi {factor}, a z tym współczynnikiem oceny różnią się dla: {ids}. Popraw błędy średnie albo ustaw ich wielkość na „Szacowana” (wariancja „estimated”). W oknie nazywa się „Wielkość błędów średnich”.</translation>
    </message>
    <message>
      <source>The covariance matrices are those of a free network, and “{model}” does not take up all of its datum. So the verdicts depend on the datum of the adjustments. Choose a model with the shifts, rotations and scale that the adjustments left free.</source>
      <translation>Macierze kowariancji pochodzą z sieci swobodnej, a model „{model}” nie obejmuje całego jej defektu. Oceny zależą więc od układu odniesienia wyrównań. Wybierz model z przesunięciami, obrotami i skalą, które w wyrównaniach pozostały swobodne.</translation>
    </message>
    <message>
      <source>Weights change the covariance matrix, so the results depend on the datum of the adjustments. Leave the weights out, or use only 0 and 1.</source>
      <translation>Wagi zmieniają macierz kowariancji, więc wyniki zależą od układu odniesienia wyrównań. Pomiń wagi albo używaj tylko 0 i 1.</translation>
    </message>
    <message>
      <source>The data can hardly tell these points apart: {pairs}. The first of each pair is called unstable, but it may be the second that moved. Check both, or strengthen the network between them.</source>
      <translation>Dane ledwo pozwalają rozróżnić te punkty: {pairs}. Pierwszy z każdej pary uznano za niestabilny, ale przemieścić mógł się drugi. Sprawdź oba albo wzmocnij sieć między nimi.</translation>
    </message>
    <message>
      <source>These points are fixed in both systems, yet their coordinates do not agree: {ids}. That is a change of the given coordinates, not a measured movement. Adjust both epochs on the same fixed coordinates.</source>
      <translation>Te punkty są stałe w obu układach, a mimo to ich współrzędne się nie zgadzają: {ids}. To zmiana danych współrzędnych, a nie zmierzone przemieszczenie. Wyrównaj obie epoki w nawiązaniu do tych samych współrzędnych stałych.</translation>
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
      <source>The fit turns the site upside down or on its side: it tilts the vertical by {angle}°, so a point above the control points can come out below them. The likely cause is that easting and northing are swapped in one layer: swapped back, the points fit upright. Import it again with the other column order, or run “Swap X and Y coordinates” on it. If the tilt is real, add a point at another height.</source>
      <translation>Wpasowanie odwraca obszar do góry nogami lub kładzie go na bok: odchyla pion o {angle}°, więc punkt leżący nad punktami dostosowania może znaleźć się pod nimi. Zapewne w jednej warstwie zamieniono współrzędną wschodnią z północną: po cofnięciu zamiany punkty pasują bez odwracania. Zaimportuj ją ponownie z inną kolejnością kolumn albo użyj na niej algorytmu „Zamień współrzędne X i Y”. Jeśli nachylenie jest rzeczywiste, dodaj punkt na innej wysokości.</translation>
    </message>
    <message>
      <source>The fit turns the points far round, but with easting and northing swapped in one layer they fit as well without a turn. If they are swapped, every point off their line comes out on the wrong side. Check the column order, or add a point off the line.</source>
      <translation>Wpasowanie obraca punkty o duży kąt, ale po zamianie współrzędnej wschodniej z północną w jednej warstwie pasują one równie dobrze bez obrotu. Jeśli współrzędne są zamienione, każdy punkt spoza ich prostej znajdzie się po niewłaściwej stronie. Sprawdź kolejność kolumn albo dodaj punkt poza prostą.</translation>
    </message>
    <message>
      <source>One system is a mirror image of the other: easting and northing are probably swapped in one layer. Import it again with the other column order, or run “Swap X and Y coordinates” on it.</source>
      <translation>Jeden układ jest lustrzanym odbiciem drugiego: w jednej warstwie zamieniono zapewne współrzędną wschodnią z północną. Zaimportuj ją ponownie z inną kolejnością kolumn albo użyj na niej algorytmu „Zamień współrzędne X i Y”.</translation>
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
      <source>Helmert 3D</source>
      <translation>Helmert 3D</translation>
    </message>
    <message>
      <source>Rigid 2D (unimodal)</source>
      <translation>Izometryczny 2D (unimodalny)</translation>
    </message>
    <message>
      <source>Rigid 3D</source>
      <translation>Izometryczny 3D</translation>
    </message>
    <message>
      <source>Levelled Helmert 3D</source>
      <translation>Spoziomowany Helmert 3D</translation>
    </message>
    <message>
      <source>Levelled rigid 3D</source>
      <translation>Spoziomowany izometryczny 3D</translation>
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
      <source>No transformation, heights</source>
      <translation>Bez transformacji, wysokości</translation>
    </message>
    <message>
      <source>No transformation 2D</source>
      <translation>Bez transformacji 2D</translation>
    </message>
    <message>
      <source>No transformation 3D</source>
      <translation>Bez transformacji 3D</translation>
    </message>
    <message>
      <source>Site calibration</source>
      <translation>Kalibracja terenowa</translation>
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
      <source>{count} points are too few to estimate the accuracy from. Give the sigmas of the coordinates, or choose the method that keeps all datum points.</source>
      <translation>Za mało punktów ({count}), aby oszacować dokładność. Podaj błędy średnie współrzędnych albo wybierz metodę zachowującą wszystkie punkty odniesienia.</translation>
    </message>
    <message>
      <source>The two-sigma rule needs a positive sigma of the later epoch, which these points lack: {ids}. Give it, or choose another method.</source>
      <translation>Reguła dwóch sigm wymaga dodatniego błędu średniego epoki aktualnej, którego nie mają te punkty: {ids}. Podaj go albo wybierz inną metodę.</translation>
    </message>
    <message>
      <source>No accuracy was given, so it was estimated from all epochs: {sigma} per coordinate. The tests take it as exact. If it is more than you expect, movement is hiding in it; give the true sigmas.</source>
      <translation>Nie podano dokładności, więc oszacowano ją ze wszystkich epok: {sigma} dla współrzędnej. Testy traktują tę wartość jako dokładną. Jeśli jest większa od spodziewanej, kryją się w niej przemieszczenia; podaj rzeczywiste błędy średnie.</translation>
    </message>
    <message>
      <source>The points are too few to estimate the accuracy from. Give the sigmas of the coordinates.</source>
      <translation>Punktów jest za mało, aby oszacować dokładność. Podaj błędy średnie współrzędnych.</translation>
    </message>
    <message>
      <source>These points are far off in this epoch alone, so their readings are taken as outliers: {ids}. Check whether the points were really away then.</source>
      <translation>Te punkty silnie odbiegają tylko w tej epoce, więc ich pomiary uznano za obserwacje odstające: {ids}. Sprawdź, czy punkty nie były wtedy rzeczywiście przemieszczone.</translation>
    </message>
    <message>
      <source>These points are unstable in this epoch alone: {ids}. Unless something happened then, the survey was less accurate than its sigmas say.</source>
      <translation>Te punkty są niestabilne tylko w tej epoce: {ids}. Jeśli nic się wtedy nie wydarzyło, pomiar był mniej dokładny, niż wskazują jego błędy średnie.</translation>
    </message>
    <message>
      <source>These points carry the datum and have an annual cycle, which distorts every annual amplitude: {ids}. Name the points that you trust as datum points.</source>
      <translation>Te punkty definiują układ odniesienia i mają cykl roczny, co zniekształca wszystkie amplitudy roczne: {ids}. Wskaż punkty, którym ufasz, jako punkty odniesienia.</translation>
    </message>
    <message>
      <source>These points left their track for several epochs and came back: {periods}. The readings are marked as outliers and enter no velocity. Find out whether the point or the measurement was disturbed.</source>
      <translation>Te punkty na kilka epok odbiegły od swojego przebiegu, po czym do niego wróciły: {periods}. Odczyty oznaczono jako obserwacje odstające i nie wpływają one na prędkości. Ustal, czy zaburzony był punkt, czy pomiar.</translation>
    </message>
    <message>
      <source>The epochs of these points cannot determine an annual cycle, so their model has none: {ids}.</source>
      <translation>Epoki tych punktów nie pozwalają wyznaczyć cyklu rocznego, więc ich model go nie zawiera: {ids}.</translation>
    </message>
    <message>
      <source>These points have too few epochs to estimate their noise, so the sigmas hold for them: {ids}.</source>
      <translation>Te punkty mają za mało epok, aby oszacować ich szum, więc obowiązują dla nich błędy średnie: {ids}.</translation>
    </message>
    <message>
      <source>Most readings of this epoch are outliers. Check its IDs, its axes and its unit.</source>
      <translation>Większość odczytów z tej epoki to obserwacje odstające. Sprawdź jej numery punktów, osie i jednostkę.</translation>
    </message>
    <message>
      <source>Too few stable points tie this epoch to the reference, so it is left out and its displacements are NULL.</source>
      <translation>Zbyt mało punktów stabilnych wiąże tę epokę z wyjściową, więc została pominięta, a jej przemieszczenia mają wartość NULL.</translation>
    </message>
    <message>
      <source>Too few stable points are in this epoch to check its datum.</source>
      <translation>W tej epoce jest zbyt mało punktów stabilnych, aby skontrolować jej układ odniesienia.</translation>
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
      <source>The two-sigma rule rejects many unmoved points in every epoch. Over a series that leaves a small datum and false alarms: compare with the consensus method.</source>
      <translation>Reguła dwóch sigm odrzuca w każdej epoce wiele punktów nieprzemieszczonych. W serii zostaje przez to mało punktów odniesienia i pojawiają się fałszywe alarmy: porównaj z metodą konsensusu.</translation>
    </message>
    <message>
      <source>These points carry the datum and yet have a significant velocity, which distorts every result: {ids}. Take them out of the datum.</source>
      <translation>Te punkty definiują układ odniesienia, a mimo to mają istotną prędkość, co zniekształca wszystkie wyniki: {ids}. Wyłącz je z punktów odniesienia.</translation>
    </message>
    <message>
      <source>There is no method “{name}”. Choose one of: {names}.</source>
      <translation>Nie ma metody „{name}”. Wybierz jedną z: {names}.</translation>
    </message>
    <message>
      <source>There is no variance “{name}”. Choose one of: {names}.</source>
      <translation>Nie ma wariancji „{name}”. Wybierz jedną z: {names}.</translation>
    </message>
    <message>
      <source>{value} is no usable significance level. Give one from 1e-9 to 0.5, such as 0.001.</source>
      <translation>{value} nie jest poprawnym poziomem istotności. Podaj wartość od 1e-9 do 0.5, np. 0.001.</translation>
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
      <source>0.5 (translate only the decimal mark)</source>
      <translation>0,5</translation>
    </message>
    <message>
      <source>Hausbrandt's correction has no inverse at {place}: control points there lie too close together for their residuals. Leave one of them out, and run the fit again.</source>
      <translation>Korekta Hausbrandta nie ma odwrotności w miejscu {place}: punkty dostosowania leżą tam zbyt blisko siebie w stosunku do swoich poprawek. Pomiń jeden z nich i powtórz wpasowanie.</translation>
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
      <source>No point is left in the fit, so there are no residuals to distribute. Leave the residuals.</source>
      <translation>We wpasowaniu nie został żaden punkt, więc nie ma poprawek do rozrzucenia. Dla poprawek wybierz „Pozostaw”.</translation>
    </message>
    <message>
      <source>Hausbrandt's correction needs the position of every control point, and these have none: {ids}. Give them one, or leave the residuals.</source>
      <translation>Korekta Hausbrandta wymaga położenia każdego punktu dostosowania, a te go nie mają: {ids}. Podaj je albo dla poprawek wybierz „Pozostaw”.</translation>
    </message>
    <message>
      <source>These control points share a place but not a residual, so they cannot all land on their targets: {ids}. They get their mean correction.</source>
      <translation>Te punkty dostosowania mają to samo położenie, ale różne poprawki, więc nie mogą wszystkie trafić w swoje współrzędne w układzie wtórnym: {ids}. Otrzymują średnią korektę.</translation>
    </message>
    <message>
      <source>The PROJ string and the matrix lack Hausbrandt's correction. To get it, apply the parameter file with this plugin.</source>
      <translation>Ciąg PROJ i macierz nie zawierają korekty Hausbrandta. Aby ją uwzględnić, zastosuj plik parametrów w tej wtyczce.</translation>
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
      <source>The layer is in {given}, but the transformation starts from {expected}. Check the layer's CRS and the direction.</source>
      <translation>Układ warstwy to {given}, a układ początkowy transformacji to {expected}. Sprawdź układ współrzędnych warstwy i kierunek.</translation>
    </message>
    <message>
      <source>The layer has the coordinate epoch {given}, but the transformation starts from {expected}. The motion of the ground between the two is not applied.</source>
      <translation>Epoka współrzędnych warstwy to {given}, a epoka początkowa transformacji to {expected}. Ruch podłoża między nimi nie jest uwzględniany.</translation>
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
      <source>The coordinates of “{layer}” cannot be the degrees of {crs}, so it is taken as a local grid. Assign its true CRS, or none.</source>
      <translation>Współrzędne warstwy „{layer}” nie mogą być stopniami w {crs}, więc przyjęto układ lokalny. Przypisz jej właściwy układ współrzędnych albo żaden.</translation>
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
      <source>“{layer}” has heights in another unit than its plan coordinates ({crs}). Switch the geocentric option on. For a levelled model or the site calibration, bring the heights into the plan's unit instead.</source>
      <translation>Warstwa „{layer}” ma wysokości w innej jednostce niż współrzędne poziome ({crs}). Włącz opcję geocentryczną. Dla modelu spoziomowanego lub kalibracji terenowej przelicz zamiast tego wysokości na jednostkę współrzędnych poziomych.</translation>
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
      <source>{size} mm</source>
      <translation>{size} mm</translation>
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
      <source>Sigma0: {sigma0}. RMS: {rms}. Degrees of freedom: {freedom}.</source>
      <translation>Sigma0: {sigma0}. RMS: {rms}. Stopnie swobody: {freedom}.</translation>
    </message>
    <message>
      <source>Unstable points ({count}): {ids}.</source>
      <translation>Punkty niestabilne ({count}): {ids}.</translation>
    </message>
    <message>
      <source>Removal {step}: {id}, statistic {statistic} against {critical}, final residual {size}.</source>
      <translation>Odrzucenie {step}: {id}, statystyka {statistic} wobec {critical}, ostateczna poprawka {size}.</translation>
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
      <source>Alarm limit reached</source>
      <translation>Osiągnięty próg alarmowy</translation>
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
      <source>jump {size} mm</source>
      <translation>skok {size} mm</translation>
    </message>
    <message>
      <source>Keep labels off the arrows</source>
      <translation>Nie zasłaniaj strzałek etykietami</translation>
    </message>
    <message>
      <source>Keep labels off the alarms</source>
      <translation>Nie zasłaniaj alarmów etykietami</translation>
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
      <source>Confidence ellipse</source>
      <translation>Elipsa ufności</translation>
    </message>
    <message>
      <source>Too long, cut short</source>
      <translation>Za długa, skrócona</translation>
    </message>
    <message>
      <source>Does not fit</source>
      <translation>Nie pasuje</translation>
    </message>
    <message>
      <source>Fits</source>
      <translation>Pasuje</translation>
    </message>
    <message>
      <source>Untested</source>
      <translation>Nietestowany</translation>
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
      <source>Warning limit reached</source>
      <translation>Osiągnięty próg ostrzegawczy</translation>
    </message>
    <message>
      <source>Not accurate enough for its limit</source>
      <translation>Za mała dokładność dla progu</translation>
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
      <source>Height</source>
      <translation>Wysokość</translation>
    </message>
    <message>
      <source>The style was not saved with {path}: {reason}</source>
      <translation>Nie zapisano stylu razem z {path}: {reason}</translation>
    </message>
    <message>
      <source>{file} is another style, and was left as it is.</source>
      <translation>{file} to inny styl, więc pozostał bez zmian.</translation>
    </message>
    <message>
      <source>{size} mm/year</source>
      <translation>{size} mm/rok</translation>
    </message>
    <message>
      <source>The model has absorbed this, so the displacements do not show it. Either the ground under all datum points moved, or the two surveys are not in the same datum.</source>
      <translation>Model wchłonął tę różnicę, więc przemieszczenia jej nie wykazują. Albo przemieściło się podłoże pod wszystkimi punktami odniesienia, albo oba pomiary nie są w tym samym układzie odniesienia.</translation>
    </message>
    <message>
      <source>The network as a whole differs between the epochs.</source>
      <translation>Sieć jako całość różni się między epokami.</translation>
    </message>
    <message>
      <source>The layers differ in CRS, so a movement that all datum points share cannot be seen.</source>
      <translation>Warstwy mają różne układy współrzędnych, więc nie można wykryć przemieszczenia wspólnego dla wszystkich punktów odniesienia.</translation>
    </message>
    <message>
      <source>Taken together, the points differ by more than their sigmas allow.</source>
      <translation>Punkty rozpatrywane łącznie różnią się bardziej, niż dopuszczają ich błędy średnie.</translation>
    </message>
    <message>
      <source>Points that do not fit: {count} of {total}.</source>
      <translation>Punkty, które nie pasują: {count} z {total}.</translation>
    </message>
    <message>
      <source>Points in the fit: {count}. RMS of the residuals: {rms}. The largest is {size}, at {id}.</source>
      <translation>Punkty dostosowania: {count}. RMS poprawek: {rms}. Największa wynosi {size}, w punkcie {id}.</translation>
    </message>
    <message>
      <source>Residuals: {points}.</source>
      <translation>Poprawki: {points}.</translation>
    </message>
    <message>
      <source>The residuals are larger than the sigmas allow.</source>
      <translation>Poprawki są większe, niż dopuszczają błędy średnie.</translation>
    </message>
    <message>
      <source>Both layers are in one CRS, and the model has absorbed a difference between them.</source>
      <translation>Obie warstwy są w jednym układzie współrzędnych, a model wchłonął różnicę między nimi.</translation>
    </message>
    <message>
      <source>Hausbrandt's correction moves the points of the fit onto their targets. The RMS of their leave-one-out errors is {size}. Expect that accuracy at other points.</source>
      <translation>Korekta Hausbrandta sprowadza punkty dostosowania do ich współrzędnych w układzie wtórnym. RMS ich błędów z walidacji krzyżowej (z pominięciem danego punktu) wynosi {size}. Takiej dokładności należy oczekiwać w innych punktach.</translation>
    </message>
    <message>
      <source>The points are too few to check each other, so a blunder of any size may be hidden in the fit.</source>
      <translation>Punktów jest za mało, by kontrolowały się wzajemnie, więc we wpasowaniu może kryć się błąd gruby dowolnej wielkości.</translation>
    </message>
    <message>
      <source>So few points cannot show a blunder under {high} at the weakest point, or under {low} at the best.</source>
      <translation>Tak mała liczba punktów nie ujawni błędu grubego mniejszego niż {high} w najsłabszym punkcie ani mniejszego niż {low} w najlepszym.</translation>
    </message>
    <message>
      <source>The test reliably finds a blunder from {high} at the weakest point, and from {low} at the best.</source>
      <translation>Test niezawodnie wykrywa błąd gruby od {high} w najsłabszym punkcie i od {low} w najlepszym.</translation>
    </message>
    <message>
      <source>At some points, a blunder of any size may be hidden.</source>
      <translation>W niektórych punktach może kryć się błąd gruby dowolnej wielkości.</translation>
    </message>
    <message>
      <source>The whole network turned, tilted or changed its scale, and the model has absorbed it.</source>
      <translation>Cała sieć obróciła się, przechyliła lub zmieniła skalę, a model to wchłonął.</translation>
    </message>
    <message>
      <source>The whole network shifted by {size}, and the model has absorbed it.</source>
      <translation>Cała sieć przesunęła się o {size}, a model to wchłonął.</translation>
    </message>
    <message>
      <source>Shift: {size} ({components})</source>
      <translation>Przesunięcie: {size} ({components})</translation>
    </message>
    <message>
      <source>Rotation {name}, position vector</source>
      <translation>Obrót {name}, wektor położenia</translation>
    </message>
    <message>
      <source>Rotation {name}, coordinate frame</source>
      <translation>Obrót {name}, osie układu</translation>
    </message>
    <message>
      <source>Slope along {axis}</source>
      <translation>Nachylenie wzdłuż {axis}</translation>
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
      <source>Shear angle</source>
      <translation>Kąt ścinania</translation>
    </message>
    <message>
      <source>Translation {name} at the centroid</source>
      <translation>Przesunięcie {name} w środku ciężkości</translation>
    </message>
    <message>
      <source>The centroid of the fit, in the source: {place}.</source>
      <translation>Środek ciężkości wpasowania w układzie pierwotnym: {place}.</translation>
    </message>
    <message>
      <source>Translation {name} at the origin</source>
      <translation>Przesunięcie {name} w początku układu</translation>
    </message>
    <message>
      <source>All datum points, before any removal: {test}</source>
      <translation>Wszystkie punkty odniesienia, przed odrzucaniem: {test}</translation>
    </message>
    <message>
      <source>The points that were kept: {test}</source>
      <translation>Punkty zachowane: {test}</translation>
    </message>
    <message>
      <source>No global test: it needs stated sigmas and redundancy.</source>
      <translation>Brak testu globalnego: wymaga on podanych błędów średnich i obserwacji nadliczbowych.</translation>
    </message>
    <message>
      <source>No sigmas were given, so the tests estimate the accuracy from the residuals.</source>
      <translation>Nie podano błędów średnich, więc testy szacują dokładność z poprawek.</translation>
    </message>
    <message>
      <source>The estimated variance factor is {variance}. The tests take the sigmas as {factor} times the given.</source>
      <translation>Oszacowany współczynnik wariancji wynosi {variance}. Testy przyjmują podane błędy średnie pomnożone przez {factor}.</translation>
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
      <source>Reading</source>
      <translation>Odczyt</translation>
    </message>
    <message>
      <source>Outlier</source>
      <translation>Obserwacja odstająca</translation>
    </message>
    <message>
      <source>Jump</source>
      <translation>Skok</translation>
    </message>
    <message>
      <source>Warning limit</source>
      <translation>Próg ostrzegawczy</translation>
    </message>
    <message>
      <source>Alarm limit</source>
      <translation>Próg alarmowy</translation>
    </message>
    <message>
      <source>Features with no partner in the other layer: {count}.</source>
      <translation>Obiekty bez odpowiednika w drugiej warstwie: {count}.</translation>
    </message>
    <message>
      <source>Hausbrandt's correction</source>
      <translation>Korekta Hausbrandta</translation>
    </message>
    <message>
      <source>Residuals in height</source>
      <translation>Poprawki wysokości</translation>
    </message>
    <message>
      <source>Change of height</source>
      <translation>Zmiana wysokości</translation>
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
      <source>Standard deviations are scaled by sigma0. The translation is how far the centroid is carried.</source>
      <translation>Błędy średnie są przeskalowane przez sigma0. Przesunięcie mówi, o ile przenoszony jest środek ciężkości.</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parametry</translation>
    </message>
    <message>
      <source>Degrees of freedom</source>
      <translation>Stopnie swobody</translation>
    </message>
    <message>
      <source>v are the residuals of the n points in the fit, P their weights, and u the number of parameters. In a fit weighted by sigmas, sigma0 has no unit and should be near 1; otherwise it is a length in the target's unit.</source>
      <translation>v to poprawki n punktów dostosowania, P to ich wagi, a u to liczba parametrów. We wpasowaniu ważonym błędami średnimi sigma0 jest wielkością niemianowaną i powinna być bliska 1; w przeciwnym razie jest długością w jednostce układu wtórnego.</translation>
    </message>
    <message>
      <source>Quality of the fit</source>
      <translation>Jakość wpasowania</translation>
    </message>
    <message>
      <source>Unmatched in “{layer}” ({count}): {ids}.</source>
      <translation>Bez odpowiednika, z warstwy „{layer}” ({count}): {ids}.</translation>
    </message>
    <message>
      <source>Other programs take the translation at the origin of the coordinates. Far from the points it is uncertain and strongly correlated, which does not harm the transformed points.</source>
      <translation>Inne programy przyjmują przesunięcie w początku układu współrzędnych. Daleko od punktów jest ono niepewne i silnie skorelowane, co nie pogarsza punktów po transformacji.</translation>
    </message>
    <message>
      <source>PROJ string in the axis order of the CRSs, for ogr2ogr</source>
      <translation>Ciąg PROJ w kolejności osi układów współrzędnych, dla ogr2ogr</translation>
    </message>
    <message>
      <source>For other programs</source>
      <translation>Dla innych programów</translation>
    </message>
    <message>
      <source>Correlations</source>
      <translation>Korelacje</translation>
    </message>
    <message>
      <source>The search chose the group of points that agrees best, and left out all the others at once. The figures are from the last fit.</source>
      <translation>Wybrano najbardziej zgodną grupę punktów, a wszystkie pozostałe odrzucono jednocześnie. Wartości pochodzą z ostatniego wpasowania.</translation>
    </message>
    <message>
      <source>Each step removed the point with the largest d ≥ 2·σP of the source, and repeated the unweighted fit.</source>
      <translation>W każdym kroku odrzucano punkt o największym d ≥ 2·σP układu pierwotnego i powtarzano wpasowanie bez wag.</translation>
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
      <source>Step</source>
      <translation>Krok</translation>
    </message>
    <message>
      <source>Steps of the search</source>
      <translation>Kroki wyszukiwania</translation>
    </message>
    <message>
      <source>No point was removed.</source>
      <translation>Nie odrzucono żadnego punktu.</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Status</translation>
    </message>
    <message>
      <source>Role</source>
      <translation>Rola</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>Azymut</translation>
    </message>
    <message>
      <source>r is the redundancy: the share of a point's error that shows in its residual. MDE is the smallest error that the test finds with 80 % power. A point that fits may be wrong by less.</source>
      <translation>r to wskaźnik nadliczbowości: część błędu punktu, która ujawnia się w jego poprawce. MDE to najmniejszy błąd, który test wykrywa z mocą 80 %. Punkt, który pasuje, może mieć mniejszy błąd.</translation>
    </message>
    <message>
      <source>r is the redundancy: the share of a point's error that shows in its residual. MDD is the smallest displacement that the test finds with 80 % power. A stable point may have moved by less.</source>
      <translation>r to wskaźnik nadliczbowości: część błędu punktu, która ujawnia się w jego poprawce. MDD to najmniejsze przemieszczenie, które test wykrywa z mocą 80 %. Punkt stabilny mógł się przemieścić o mniejszą wartość.</translation>
    </message>
    <message>
      <source>p is the chance that noise alone gives so large a test statistic.</source>
      <translation>p to prawdopodobieństwo, że sam szum da tak dużą statystykę testową.</translation>
    </message>
    <message>
      <source>Chainage</source>
      <translation>Pikietaż</translation>
    </message>
    <message>
      <source>Along</source>
      <translation>Wzdłuż</translation>
    </message>
    <message>
      <source>Across</source>
      <translation>W poprzek</translation>
    </message>
    <message>
      <source>Along is positive with the chainage, and across to its right. ± is one sigma.</source>
      <translation>Przemieszczenie wzdłuż osi jest dodatnie zgodnie z pikietażem, a w poprzek – w prawo od osi. ± oznacza jeden błąd średni.</translation>
    </message>
    <message>
      <source>Along the axis</source>
      <translation>Wzdłuż osi</translation>
    </message>
    <message>
      <source>c is the correction that is added to the transformed point. e is the leave-one-out error: the corrected point minus its target, when the point takes no part in the fit or in the correction.</source>
      <translation>c to korekta dodawana do punktu po transformacji. e to błąd z walidacji krzyżowej: punkt po korekcie minus jego położenie w układzie wtórnym, gdy punkt ten nie bierze udziału ani we wpasowaniu, ani w korekcie.</translation>
    </message>
    <message>
      <source>Transformed coordinates</source>
      <translation>Współrzędne po transformacji</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>Układ współrzędnych</translation>
    </message>
    <message>
      <source>Only the first {shown} of {total} are shown here. The output layers hold them all.</source>
      <translation>Pokazano tylko początek listy: {shown} z {total}. Warstwy wynikowe zawierają całość.</translation>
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
      <source>Page {number} of {count}</source>
      <translation>Strona {number} z {count}</translation>
    </message>
    <message>
      <source>Where points crowd, only the most important have an arrow. No point in alarm is left out.</source>
      <translation>Tam, gdzie punkty leżą gęsto, strzałkę mają tylko najważniejsze. Nie pominięto żadnego punktu w stanie alarmowym.</translation>
    </message>
    <message>
      <source>Residuals are enlarged {factor} times.</source>
      <translation>Poprawki powiększono {factor}×.</translation>
    </message>
    <message>
      <source>Movements are enlarged {factor} times.</source>
      <translation>Przemieszczenia powiększono {factor}×.</translation>
    </message>
    <message>
      <source>So are the confidence ellipses. Datum points are filled, and object points are hollow.</source>
      <translation>Tak samo powiększono elipsy ufności. Punkty odniesienia są wypełnione, a punkty kontrolowane puste.</translation>
    </message>
    <message>
      <source>Green is up and purple is down.</source>
      <translation>Zielony oznacza kierunek w górę, a fioletowy w dół.</translation>
    </message>
    <message>
      <source>A dashed arrow is cut short.</source>
      <translation>Strzałka kreskowana jest skrócona.</translation>
    </message>
    <message>
      <source>Displacement across the axis, to the right</source>
      <translation>Przemieszczenie w poprzek osi, w prawo</translation>
    </message>
    <message>
      <source>Displacement along the axis</source>
      <translation>Przemieszczenie wzdłuż osi</translation>
    </message>
    <message>
      <source>The marks are the points of the last epoch, with whiskers of one sigma. Where several points share a chainage, the lines follow the largest and the smallest value.</source>
      <translation>Znaczniki to punkty z ostatniej epoki, z wąsami o długości jednego błędu średniego. Gdy kilka punktów ma ten sam pikietaż, linie biegną przez wartość największą i najmniejszą.</translation>
    </message>
    <message>
      <source>Profiles</source>
      <translation>Profile</translation>
    </message>
    <message>
      <source>Layer units</source>
      <translation>Jednostki warstwy</translation>
    </message>
    <message>
      <source>fits</source>
      <translation>pasuje</translation>
    </message>
    <message>
      <source>does not fit</source>
      <translation>nie pasuje</translation>
    </message>
    <message>
      <source>untested</source>
      <translation>nietestowany</translation>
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
      <source>Place and date</source>
      <translation>Miejscowość i data</translation>
    </message>
    <message>
      <source>Signature</source>
      <translation>Podpis</translation>
    </message>
    <message>
      <source>Warnings: {count}. Read them before you rely on this result.</source>
      <translation>Ostrzeżenia: {count}. Przeczytaj je, zanim oprzesz się na tym wyniku.</translation>
    </message>
    <message>
      <source>Written by Helmert {version} for QGIS on {date}.</source>
      <translation>Sporządzono wtyczką Helmert {version} dla QGIS, {date}.</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Warstwa</translation>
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
      <source>Variance</source>
      <translation>Wariancja</translation>
    </message>
    <message>
      <source>Estimated from the residuals</source>
      <translation>Oszacowana z poprawek</translation>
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
      <source>A residual is the transformed source minus the target.</source>
      <translation>Poprawka to przetransformowane położenie z układu pierwotnego minus położenie w układzie wtórnym.</translation>
    </message>
    <message>
      <source>A displacement is the transformed source (the later epoch) minus the target (the reference epoch).</source>
      <translation>Przemieszczenie to przetransformowane położenie z układu pierwotnego (epoka aktualna) minus położenie w układzie wtórnym (epoka wyjściowa).</translation>
    </message>
    <message>
      <source>The parameters are geocentric, in metres. In the tables, x, y and z of a point's difference are east, north and up, and azimuths run clockwise from true north.</source>
      <translation>Parametry są geocentryczne, w metrach. W tabelach składowe x, y i z różnicy w punkcie oznaczają wschód, północ i górę, a azymuty liczy się zgodnie z ruchem wskazówek zegara od północy geograficznej.</translation>
    </message>
    <message>
      <source>x is the first map axis, usually the easting, and y the second. Azimuths run clockwise from grid north. Translations are in the target's unit.</source>
      <translation>x to pierwsza oś mapy, zwykle wschodnia, a y to druga. Azymuty liczy się zgodnie z ruchem wskazówek zegara od północy topograficznej. Przesunięcia są w jednostce układu wtórnego.</translation>
    </message>
    <message>
      <source>A negative change of height is downwards.</source>
      <translation>Ujemna zmiana wysokości oznacza ruch w dół.</translation>
    </message>
    <message>
      <source>The coordinates are compared as they are, with no transformation.</source>
      <translation>Współrzędne są porównywane wprost, bez transformacji.</translation>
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
      <source>ALARM</source>
      <translation>ALARM</translation>
    </message>
    <message>
      <source>warning</source>
      <translation>ostrzeżenie</translation>
    </message>
    <message>
      <source>within</source>
      <translation>w normie</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Próg</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>tak</translation>
    </message>
    <message>
      <source>no</source>
      <translation>nie</translation>
    </message>
    <message>
      <source>Warning limit for heights</source>
      <translation>Próg ostrzegawczy dla wysokości</translation>
    </message>
    <message>
      <source>Alarm limit for heights</source>
      <translation>Próg alarmowy dla wysokości</translation>
    </message>
    <message>
      <source>Accurate enough</source>
      <translation>Dość dokładny</translation>
    </message>
    <message>
      <source>Limits are in mm. A point that has a limit for heights is checked in plan (dxy) and in height (dz) apart. A point is accurate enough if the test would find a movement of the size of its limit.</source>
      <translation>Progi podano w mm. Punkt, który ma próg dla wysokości, jest sprawdzany osobno w poziomie (dxy) i w pionie (dz). Punkt jest dość dokładny, jeśli test wykryłby przemieszczenie równe jego progowi.</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Progi</translation>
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
      <source>Movements</source>
      <translation>Przemieszczenia</translation>
    </message>
    <message>
      <source>Displacement against time</source>
      <translation>Przemieszczenia w czasie</translation>
    </message>
    <message>
      <source>in height</source>
      <translation>w pionie</translation>
    </message>
    <message>
      <source>Total movement</source>
      <translation>Przemieszczenie całkowite</translation>
    </message>
    <message>
      <source>Movement since the epoch before</source>
      <translation>Przemieszczenie od poprzedniej epoki</translation>
    </message>
    <message>
      <source>Annual amplitude</source>
      <translation>Amplituda roczna</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>Trend</translation>
    </message>
    <message>
      <source>Lengths are in mm. The total is measured from the reference epoch to each point's last epoch.</source>
      <translation>Długości podano w mm. Przemieszczenie całkowite liczy się od epoki wyjściowej do ostatniej epoki każdego punktu.</translation>
    </message>
    <message>
      <source>A jump happened between the epoch that is named and the point's epoch before.</source>
      <translation>Skok nastąpił między podaną epoką a poprzednią epoką danego punktu.</translation>
    </message>
    <message>
      <source>Jumps</source>
      <translation>Skoki</translation>
    </message>
    <message>
      <source>First unstable</source>
      <translation>Niestab. od</translation>
    </message>
    <message>
      <source>Epochs</source>
      <translation>Epoki</translation>
    </message>
    <message>
      <source>Outliers</source>
      <translation>Obserwacje odstające</translation>
    </message>
    <message>
      <source>Velocities and their standard deviations are in mm a year. Where the trend is not a steady rate, the velocity is only a mean.</source>
      <translation>Prędkości i ich błędy średnie podano w mm na rok. Gdy ruch nie jest jednostajny, prędkość jest tylko wartością średnią.</translation>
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
      <source>Only the {count} epochs that fit worst are listed.</source>
      <translation>Wymieniono tylko epoki o najgorszym wpasowaniu ({count}).</translation>
    </message>
    <message>
      <source>The band about the model is as wide as a displacement's confidence interval at {level} %.</source>
      <translation>Pas wokół modelu ma szerokość przedziału ufności przemieszczenia na poziomie {level} %.</translation>
    </message>
    <message>
      <source>The whiskers are one sigma. A diamond marks a significant value, and a ring a limit that is reached.</source>
      <translation>Wąsy oznaczają jeden błąd średni. Romb oznacza wartość istotną, a okrąg osiągnięty próg.</translation>
    </message>
    <message>
      <source>{size} since {epoch}</source>
      <translation>{size} od {epoch}</translation>
    </message>
    <message>
      <source>{size} in all</source>
      <translation>łącznie {size}</translation>
    </message>
    <message>
      <source>jump of {size} at {epoch}</source>
      <translation>skok o {size} w epoce {epoch}</translation>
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
      <source>known, not significant</source>
      <translation>znany, nieistotny</translation>
    </message>
    <message>
      <source>unconfirmed</source>
      <translation>niepotwierdzony</translation>
    </message>
    <message>
      <source>known</source>
      <translation>znany</translation>
    </message>
    <message>
      <source>found</source>
      <translation>wykryty</translation>
    </message>
    <message>
      <source>Epochs: {count}, from {first} to {last}.</source>
      <translation>Epoki: {count}, od {first} do {last}.</translation>
    </message>
    <message>
      <source>An annual cycle does not make a point unstable. Its amplitude: {points}.</source>
      <translation>Cykl roczny nie czyni punktu niestabilnym. Jego amplituda: {points}.</translation>
    </message>
    <message>
      <source>Readings that are marked as outliers: {count}.</source>
      <translation>Odczyty oznaczone jako obserwacje odstające: {count}.</translation>
    </message>
    <message>
      <source>{id} moved {size} at {epoch}</source>
      <translation>{id} przemieścił się o {size} w epoce {epoch}</translation>
    </message>
    <message>
      <source>Unconfirmed jump in the last epoch: {points}. Measure again to tell it from a bad reading.</source>
      <translation>Niepotwierdzony skok w ostatniej epoce: {points}. Powtórz pomiar, aby odróżnić go od błędnego odczytu.</translation>
    </message>
    <message>
      <source>The reading that these points are counted from is taken as an outlier, and their model stands in for it: {points}. If they really moved so much then, that movement is left out.</source>
      <translation>Odczyt, od którego liczone są te punkty, uznano za obserwację odstającą i zastąpiono wartością z ich modelu: {points}. Jeśli naprawdę tak się wtedy przemieściły, to przemieszczenie zostało pominięte.</translation>
    </message>
    <message>
      <source>The true sigmas are estimated at {ratio} times the stated ones.</source>
      <translation>Stosunek rzeczywistych błędów średnich do podanych oszacowano na {ratio}.</translation>
    </message>
    <message>
      <source>The epochs are too few to show seasons or the kind of noise. A velocity is the slope of a straight line through a point's positions, and its standard deviation follows from the sigmas.</source>
      <translation>Epok jest za mało, aby wykazać sezonowość lub rodzaj szumu. Prędkość to nachylenie prostej poprowadzonej przez położenia punktu, a jej błąd średni wynika z podanych błędów średnich.</translation>
    </message>
    <message>
      <source>Of {total} points, the model has an annual wave for {annual}, a semi-annual wave for {semiannual}, known jumps for {known} and found jumps for {found}. A velocity is the mean rate without these.</source>
      <translation>Liczba punktów: {total}. Model ma składową roczną dla {annual} z nich, półroczną dla {semiannual}, znane skoki dla {known}, a wykryte skoki dla {found}. Prędkość to średnie tempo ruchu bez tych składników.</translation>
    </message>
    <message>
      <source>The epochs do not cover a year well enough to show the seasons, so these may look like movement.</source>
      <translation>Epoki nie pokrywają roku na tyle, by ujawnić zmiany sezonowe, więc mogą one wyglądać jak przemieszczenia.</translation>
    </message>
    <message>
      <source>White and flicker noise is estimated for {count} points. A coordinate usually scatters by {size}, and flicker noise makes the sigma of a velocity {ratio} times as large.</source>
      <translation>Punkty, dla których oszacowano szum biały i szum migotania: {count}. Typowy rozrzut współrzędnej wynosi {size}, a szum migotania zwiększa błąd średni prędkości {ratio}×.</translation>
    </message>
    <message>
      <source>White noise as the sigmas state is assumed for {count} points.</source>
      <translation>Punkty, dla których przyjęto szum biały zgodny z błędami średnimi: {count}.</translation>
    </message>
    <message>
      <source>The datum of all epochs: {ids}.</source>
      <translation>Punkty odniesienia wszystkich epok: {ids}.</translation>
    </message>
    <message>
      <source>{id}: jump of {size} at {epoch} ({kind}).</source>
      <translation>{id}: skok o {size} w epoce {epoch} ({kind}).</translation>
    </message>
    <message>
      <source>{id}: {movement}. First unstable epoch: {epoch}.</source>
      <translation>{id}: {movement}. Pierwsza epoka niestabilności: {epoch}.</translation>
    </message>
    <message>
      <source>Unstable points: {count} of {total}.</source>
      <translation>Punkty niestabilne: {count} z {total}.</translation>
    </message>
    <message>
      <source>No point could be tested, so a movement of any size could have been missed.</source>
      <translation>Nie udało się przetestować żadnego punktu, więc przemieszczenie dowolnej wielkości mogło pozostać niewykryte.</translation>
    </message>
    <message>
      <source>The test finds no single point unstable. Points tested: {count}.</source>
      <translation>Test nie wskazuje żadnego pojedynczego punktu jako niestabilnego. Przetestowane punkty: {count}.</translation>
    </message>
    <message>
      <source>No movement was found. Points tested: {count}.</source>
      <translation>Nie stwierdzono przemieszczeń. Przetestowane punkty: {count}.</translation>
    </message>
    <message>
      <source>Other unstable points: {points}.</source>
      <translation>Pozostałe punkty niestabilne: {points}.</translation>
    </message>
    <message>
      <source>Untested points ({count}): {ids}.</source>
      <translation>Punkty nietestowane ({count}): {ids}.</translation>
    </message>
    <message>
      <source>ALARM. Points at or over the alarm limit: {count}.</source>
      <translation>ALARM. Punkty, które osiągnęły lub przekroczyły próg alarmowy: {count}.</translation>
    </message>
    <message>
      <source>Points at or over the warning limit: {count}.</source>
      <translation>Punkty, które osiągnęły lub przekroczyły próg ostrzegawczy: {count}.</translation>
    </message>
    <message>
      <source>Points that are not accurate enough to check their limit: {count}.</source>
      <translation>Punkty o dokładności zbyt małej, aby sprawdzić ich próg: {count}.</translation>
    </message>
    <message>
      <source>In alarm: {points}.</source>
      <translation>W stanie alarmowym: {points}.</translation>
    </message>
    <message>
      <source>At the warning level: {points}.</source>
      <translation>W stanie ostrzegawczym: {points}.</translation>
    </message>
    <message>
      <source>No point has reached its limit.</source>
      <translation>Żaden punkt nie osiągnął swojego progu.</translation>
    </message>
    <message>
      <source>Not accurate enough for the limit: {ids}.</source>
      <translation>Za mała dokładność dla progu: {ids}.</translation>
    </message>
    <message>
      <source>Not checked against a limit: {ids}.</source>
      <translation>Nie porównano z progiem: {ids}.</translation>
    </message>
    <message>
      <source>At some points, a movement of any size could have been missed.</source>
      <translation>W niektórych punktach przemieszczenie dowolnej wielkości mogło pozostać niewykryte.</translation>
    </message>
    <message>
      <source>A movement of up to {size} could have been missed.</source>
      <translation>Przemieszczenie do {size} mogło pozostać niewykryte.</translation>
    </message>
    <message>
      <source>The smallest movement that the test reliably finds is between {low} and {high} mm, depending on the point.</source>
      <translation>Najmniejsze przemieszczenie, które test niezawodnie wykrywa, wynosi od {low} do {high} mm, zależnie od punktu.</translation>
    </message>
    <message>
      <source>The smallest movement that the test reliably finds is {low} mm.</source>
      <translation>Najmniejsze przemieszczenie, które test niezawodnie wykrywa, wynosi {low} mm.</translation>
    </message>
    <message>
      <source>In one direction, the test cannot check these points: {ids}.</source>
      <translation>W jednym kierunku test nie może skontrolować tych punktów: {ids}.</translation>
    </message>
    <message>
      <source>This is an input file of GNU Gama, with observations that are not adjusted yet. Adjust it with gama-local and its option --xml, and choose the result.</source>
      <translation>To plik wejściowy programu GNU Gama, z jeszcze niewyrównanymi obserwacjami. Wyrównaj go programem gama-local z opcją --xml i wybierz plik wynikowy.</translation>
    </message>
    <message>
      <source>Gama could not adjust this network: {reason}. Correct its input, and adjust it again.</source>
      <translation>Program Gama nie zdołał wyrównać tej sieci: {reason}. Popraw dane wejściowe i powtórz wyrównanie.</translation>
    </message>
    <message>
      <source>Gama's axes “{axes}” were turned so that x is east and y is north.</source>
      <translation>Osie „{axes}” programu Gama obrócono tak, aby x wskazywała wschód, a y północ.</translation>
    </message>
    <message>
      <source>The adjustment has scaled the matrix by its a posteriori variance.</source>
      <translation>W wyrównaniu macierz przeskalowano przez wariancję a posteriori.</translation>
    </message>
    <message>
      <source>Gama wrote only a band of the matrix, so the correlations between the points are lost, and points may be judged wrongly. Adjust again with --cov-band -1.</source>
      <translation>Program Gama zapisał tylko pasmo macierzy, więc utracono korelacje między punktami i punkty mogą zostać błędnie ocenione. Powtórz wyrównanie z opcją --cov-band -1.</translation>
    </message>
    <message>
      <source>JAG3D exports two files, and {name} is missing. Keep both in one folder, under one name.</source>
      <translation>JAG3D eksportuje dwa pliki, a brakuje pliku {name}. Przechowuj oba w jednym folderze, pod jedną nazwą.</translation>
    </message>
    <message>
      <source>The file holds a covariance matrix but no coordinates. Import the coordinates from their own list, and give this file to the analysis as the covariance matrix.</source>
      <translation>Plik zawiera macierz kowariancji, ale nie zawiera współrzędnych. Zaimportuj współrzędne z ich własnego wykazu, a ten plik podaj w analizie jako macierz kowariancji.</translation>
    </message>
    <message>
      <source>The matrix has a negative variance for these points: {ids}. Export the file again.</source>
      <translation>Macierz ma ujemną wariancję dla tych punktów: {ids}. Wyeksportuj plik ponownie.</translation>
    </message>
    <message>
      <source>The file has no covariance matrix, so its points are taken as independent.</source>
      <translation>Plik nie ma macierzy kowariancji, więc jego punkty są traktowane jako niezależne.</translation>
    </message>
    <message>
      <source>The file gives {id} the sigma {stated} m beside its coordinate, but {found} m in the matrix. The matrix is used. Ask the file's author which is right.</source>
      <translation>Plik podaje dla {id} błąd średni {stated} m przy współrzędnej, ale {found} m w macierzy. Użyto macierzy. Zapytaj autora pliku, która wartość jest właściwa.</translation>
    </message>
    <message>
      <source>The INFO matrix is singular, or has more than {limit} unknowns, and cannot be inverted. Export the solution with a COVA matrix.</source>
      <translation>Macierz INFO jest osobliwa albo liczba jej niewiadomych przekracza {limit}, więc nie można jej odwrócić. Wyeksportuj rozwiązanie z macierzą COVA.</translation>
    </message>
    <message>
      <source>Line {line} has {count} terms where a matrix of {size} rows needs {expected}: “{text}”. Give the full matrix or one triangle, with one line for each coordinate.</source>
      <translation>Liczba elementów w wierszu {line} wynosi {count}, a macierz stopnia {size} wymaga {expected}: „{text}”. Podaj pełną macierz lub jeden trójkąt, po jednym wierszu na każdą współrzędną.</translation>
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
      <source>Cannot read {path} as a DXF drawing: {reason}. Save it as DXF from a CAD program.</source>
      <translation>Nie można odczytać {path} jako rysunku DXF: {reason}. Zapisz go jako DXF w programie CAD.</translation>
    </message>
    <message>
      <source>The file names no unit, so its coordinates are taken as they stand.</source>
      <translation>Plik nie podaje jednostki, więc jego współrzędne przyjęto bez zmian.</translation>
    </message>
    <message>
      <source>These points were switched off in the Georeferencer, and have 0 in the field enable: {ids}.</source>
      <translation>Te punkty wyłączono w Georeferencerze i mają 0 w polu enable: {ids}.</translation>
    </message>
    <message>
      <source>LandXML has the northing first. A few programs break this rule, so check a point that you know.</source>
      <translation>W LandXML pierwsza jest współrzędna północna. Niektóre programy łamią tę zasadę, więc sprawdź znany sobie punkt.</translation>
    </message>
    <message>
      <source>The times are in {system}, as in the file.</source>
      <translation>Czas jest podany w {system}, tak jak w pliku.</translation>
    </message>
    <message>
      <source>The heights are above the geoid, not above the ellipsoid.</source>
      <translation>Wysokości są liczone od geoidy, a nie od elipsoidy.</translation>
    </message>
    <message>
      <source>This {format} file holds raw observations only, and no coordinates. Adjust them first, for example with GNU Gama or JAG3D, and import the result.</source>
      <translation>Ten plik {format} zawiera tylko surowe obserwacje, bez współrzędnych. Najpierw je wyrównaj, np. w GNU Gama lub JAG3D, i zaimportuj wynik.</translation>
    </message>
    <message>
      <source>This {format} file holds no coordinates. Export it again with its points.</source>
      <translation>Ten plik {format} nie zawiera współrzędnych. Wyeksportuj go ponownie razem z punktami.</translation>
    </message>
    <message>
      <source>These points have no stored coordinates, and were left out ({count}): {ids}. Compute or adjust them first if you need them.</source>
      <translation>Te punkty nie mają zapisanych współrzędnych i zostały pominięte ({count}): {ids}. Jeśli są potrzebne, najpierw je oblicz lub wyrównaj.</translation>
    </message>
    <message>
      <source>The positions in these lines are not fixed solutions, and may be off by far more than their sigmas ({count}): {lines}. Filter them out before an analysis.</source>
      <translation>Pozycje w tych wierszach nie są rozwiązaniami typu fixed i mogą mieć błędy znacznie większe niż ich błędy średnie ({count}): {lines}. Odfiltruj je przed analizą.</translation>
    </message>
    <message>
      <source>The file is too large for a coordinate list. The limits are {size} MB, {lines} lines, {columns} columns and {length} characters in a line. Split the file, or load it with QGIS's Data Source Manager.</source>
      <translation>Plik jest za duży jak na wykaz współrzędnych. Limity: rozmiar {size} MB, liczba wierszy {lines}, kolumn {columns}, znaków w wierszu {length}. Podziel plik albo wczytaj go w oknie QGIS „Zarządzanie źródłami danych”.</translation>
    </message>
    <message>
      <source>The file is damaged, or is neither text nor a workbook. Save it again as CSV or xlsx.</source>
      <translation>Plik jest uszkodzony albo nie jest ani tekstem, ani skoroszytem. Zapisz go ponownie jako CSV lub xlsx.</translation>
    </message>
    <message>
      <source>Line {line} is not valid {format}: “{text}”. Correct or delete the line, or export the file again.</source>
      <translation>Wiersz {line} nie jest zgodny z formatem {format}: „{text}”. Popraw lub usuń wiersz albo wyeksportuj plik ponownie.</translation>
    </message>
    <message>
      <source>Line {line} has “{value}” in column {column}, which cannot be a {axis}: “{text}”. Correct the value, or set COLUMNS or ANGLES.</source>
      <translation>Wiersz {line} ma w kolumnie {column} wartość „{value}”, która nie może być {axis}: „{text}”. Popraw wartość albo ustaw COLUMNS lub ANGLES.</translation>
    </message>
    <message>
      <source>longitude</source>
      <translation>długością geograficzną</translation>
    </message>
    <message>
      <source>latitude</source>
      <translation>szerokością geograficzną</translation>
    </message>
    <message>
      <source>The angle “{text}” in line {line} was read as {value} degrees.</source>
      <translation>Kąt „{text}” w wierszu {line} odczytano jako {value}°.</translation>
    </message>
    <message>
      <source>The header names latitude and longitude, but “{text}” is no angle. It was read as a length.</source>
      <translation>Nagłówek wskazuje szerokość i długość geograficzną, ale „{text}” nie jest kątem. Odczytano to jako wielkość liniową.</translation>
    </message>
    <message>
      <source>The coordinates were read as decimal numbers, but they may be DD.MMSS: in all of them, as in “{text}”, the minutes and seconds would be under 60. Set ANGLES to say which they are.</source>
      <translation>Współrzędne odczytano jako liczby dziesiętne, ale mogą być w zapisie DD.MMSS: we wszystkich, jak w „{text}”, minuty i sekundy byłyby mniejsze od 60. Ustaw ANGLES, aby wskazać właściwy zapis.</translation>
    </message>
    <message>
      <source>These points have no coordinates in columns {east} and {north}, and were left out: {ids}.</source>
      <translation>Te punkty nie mają współrzędnych w kolumnach {east} i {north} i zostały pominięte: {ids}.</translation>
    </message>
    <message>
      <source>Column {column} was read as the height. If it is a code or a standard deviation, set COLUMNS.</source>
      <translation>Kolumnę {column} odczytano jako wysokość. Jeśli to kod lub błąd średni, ustaw COLUMNS.</translation>
    </message>
    <message>
      <source>Line {line} seems to hold two systems side by side: “{text}”. Import the list once for each, with COLUMNS set to {first} and to {second}. Write y before x where north comes first.</source>
      <translation>Wiersz {line} zdaje się zawierać dwa układy obok siebie: „{text}”. Zaimportuj wykaz osobno dla każdego z nich, ustawiając COLUMNS na {first} i na {second}. Tam, gdzie pierwsza jest współrzędna północna, wpisz y przed x.</translation>
    </message>
    <message>
      <source>Line {line} seems to name epochs, but gives no dates: “{text}”. Write the date into the name of each column, such as 2024-03-31. To import one epoch, set COLUMNS, such as id,z or id,-,z for heights.</source>
      <translation>Wiersz {line} zdaje się wymieniać epoki, ale nie podaje dat: „{text}”. Wpisz datę w nazwie każdej kolumny, np. 2024-03-31. Aby zaimportować jedną epokę, ustaw COLUMNS, np. id,z lub id,-,z dla wysokości.</translation>
    </message>
    <message>
      <source>Several tabs in a row were read as one. Check that the values are in the right columns.</source>
      <translation>Kilka kolejnych tabulatorów odczytano jako jeden. Sprawdź, czy wartości są we właściwych kolumnach.</translation>
    </message>
    <message>
      <source>The points in these lines have no height, and get none: {lines}.</source>
      <translation>Punkty w tych wierszach nie mają wysokości i jej nie otrzymują: {lines}.</translation>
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
      <source>Columns are separated by {separator}.</source>
      <translation>Separator kolumn: {separator}.</translation>
    </message>
    <message>
      <source>Column {east} was assumed to be east and column {north} north. Many countries call north X, and PNEZD files put it first. If this list has them the other way round, set COLUMNS to {swapped}.</source>
      <translation>Przyjęto, że kolumna {east} to wschód, a kolumna {north} to północ. W wielu krajach północ oznacza się jako X, a w plikach PNEZD jest ona pierwsza. Jeśli w tym wykazie jest odwrotnie, ustaw COLUMNS na {swapped}.</translation>
    </message>
    <message>
      <source>The table has one row for each point and epoch. Epochs: {epochs}.</source>
      <translation>Tabela ma po jednym wierszu dla każdego punktu i epoki. Epoki: {epochs}.</translation>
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
      <source>The list has no ID column, so the points were numbered from 1. If it has one, set COLUMNS.</source>
      <translation>Wykaz nie ma kolumny z numerami, więc punkty ponumerowano od 1. Jeśli ją ma, ustaw COLUMNS.</translation>
    </message>
    <message>
      <source>The ID is missing or repeated in these lines: {lines}.</source>
      <translation>W tych wierszach numeru punktu brakuje lub się on powtarza: {lines}.</translation>
    </message>
    <message>
      <source>COLUMNS is “{columns}”, but it must name x and y once each, or z alone, and the list has {count} columns. Write one of id, x, y, z, sx, sy, sz or - for each column, such as id,y,x,z.</source>
      <translation>COLUMNS ma wartość „{columns}”, a musi wskazywać x i y po jednym razie albo samo z; liczba kolumn wykazu to {count}. Dla każdej kolumny wpisz jedno z: id, x, y, z, sx, sy, sz lub -, np. id,y,x,z.</translation>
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
      <source>Column {column} was read as the epoch. If it is a coordinate, set COLUMNS.</source>
      <translation>Kolumnę {column} odczytano jako epokę. Jeśli to współrzędna, ustaw COLUMNS.</translation>
    </message>
    <message>
      <source>Column {column} was read as a coordinate, but it may hold decimal years. If so, set COLUMNS.</source>
      <translation>Kolumnę {column} odczytano jako współrzędną, ale może ona zawierać lata dziesiętne. Jeśli tak jest, ustaw COLUMNS.</translation>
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
      <source>If the columns with dates hold the heights of epochs, set COLUMNS to {columns}.</source>
      <translation>Jeśli kolumny z datami zawierają wysokości z poszczególnych epok, ustaw COLUMNS na {columns}.</translation>
    </message>
    <message>
      <source>These columns have no readable date in their name, and were kept as attributes: {columns}.</source>
      <translation>Te kolumny nie mają w nazwie czytelnej daty i zachowano je jako atrybuty: {columns}.</translation>
    </message>
    <message>
      <source>This QGIS cannot read {format} workbooks. Save the sheet as CSV.</source>
      <translation>Ta instalacja QGIS nie odczytuje skoroszytów {format}. Zapisz arkusz jako CSV.</translation>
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
      <source>The file has the format {format}, but it was read as a plain list because COLUMNS is set.</source>
      <translation>Plik ma format {format}, ale odczytano go jako zwykły wykaz, ponieważ ustawiono COLUMNS.</translation>
    </message>
    <message>
      <source>COLUMNS does not fit this file, and was not used.</source>
      <translation>COLUMNS nie pasuje do tego pliku, więc tego ustawienia nie użyto.</translation>
    </message>
    <message>
      <source>The file has the format {format}.</source>
      <translation>Plik ma format {format}.</translation>
    </message>
    <message>
      <source>These IDs are repeated, and all their rows were kept: {ids}.</source>
      <translation>Te numery punktów się powtarzają, a wszystkie ich wiersze zachowano: {ids}.</translation>
    </message>
    <message>
      <source>These points have no height, and get none: {ids}.</source>
      <translation>Te punkty nie mają wysokości i jej nie otrzymują: {ids}.</translation>
    </message>
    <message>
      <source>The {format} file is incomplete or damaged (at: {part}). Export the file again.</source>
      <translation>Plik {format} jest niekompletny lub uszkodzony (miejsce: {part}). Wyeksportuj go ponownie.</translation>
    </message>
    <message>
      <source>Cannot read {path}: {reason}. Check the path, and close any program that uses the file.</source>
      <translation>Nie można odczytać {path}: {reason}. Sprawdź ścieżkę i zamknij programy używające tego pliku.</translation>
    </message>
    <message>
      <source>The encoding is {encoding}.</source>
      <translation>Kodowanie: {encoding}.</translation>
    </message>
    <message>
      <source>Line {line} has the XML entity “{name}”, and entities are not read. Export the file again.</source>
      <translation>Wiersz {line} zawiera encję XML „{name}”, a encje nie są odczytywane. Wyeksportuj plik ponownie.</translation>
    </message>
    <message>
      <source>An axis needs points with a position in plan, and these have none. Clear the axis.</source>
      <translation>Oś wymaga punktów z położeniem poziomym, a te go nie mają. Usuń oś z ustawień.</translation>
    </message>
    <message>
      <source>The axis “{layer}” lies far from every point. Check the CRS of both layers.</source>
      <translation>Oś „{layer}” leży daleko od wszystkich punktów. Sprawdź układ współrzędnych obu warstw.</translation>
    </message>
    <message>
      <source>The axis “{layer}” must be one connected line. Select one line, or join its parts.</source>
      <translation>Oś „{layer}” musi być jedną ciągłą linią. Zaznacz jedną linię albo połącz jej części.</translation>
    </message>
    <message>
      <source>“{layer}” is a table with no geometry, so only its heights can be analysed. Choose a height model, or make points of it with “Import coordinate list” (helmert:import).</source>
      <translation>„{layer}” to tabela bez geometrii, więc można analizować tylko jej wysokości. Wybierz model wysokościowy albo utwórz z niej punkty algorytmem „Importuj wykaz współrzędnych” (helmert:import).</translation>
    </message>
    <message>
      <source>A geocentric fit needs a 3D model. Choose one, or switch the geocentric option off.</source>
      <translation>Wpasowanie geocentryczne wymaga modelu 3D. Wybierz taki model albo wyłącz opcję geocentryczną.</translation>
    </message>
    <message>
      <source>“{model}” needs Z to be the vertical, which it is not in a geocentric fit or in degrees. Use layers in a projected CRS, or choose “Helmert 3D”.</source>
      <translation>Model „{model}” wymaga, aby oś Z była pionem, a tak nie jest we wpasowaniu geocentrycznym ani w stopniach. Użyj warstw w układzie płaskim albo wybierz „Helmert 3D”.</translation>
    </message>
    <message>
      <source>“{model}” compares the coordinates as they are, but the layers differ in CRS ({source} and {target}). Bring them into one CRS, or choose a model that fits a transformation.</source>
      <translation>Model „{model}” porównuje współrzędne wprost, ale warstwy mają różne układy współrzędnych ({source} i {target}). Przelicz je do jednego układu albo wybierz model wyznaczający transformację.</translation>
    </message>
    <message>
      <source>“{layer}” is geocentric, so displacements and sigmas are along X, Y and Z. For east, north and up, convert it to degrees with ogr2ogr. “Reproject layer” gets geocentric layers wrong.</source>
      <translation>Warstwa „{layer}” jest geocentryczna, więc przemieszczenia i błędy średnie są podane wzdłuż X, Y i Z. Aby uzyskać kierunki wschód, północ i góra, przelicz ją na stopnie programem ogr2ogr. Algorytm „Przelicz układ współrzędnych warstwy” błędnie przelicza warstwy geocentryczne.</translation>
    </message>
    <message>
      <source>Lengths in {crs} are {scale} times the true ones here, and so are the displacements. Reproject the layers to a CRS made for surveying.</source>
      <translation>Stosunek długości w {crs} do rzeczywistych wynosi tu {scale}, co dotyczy też przemieszczeń. Przelicz warstwy do układu przeznaczonego do prac geodezyjnych.</translation>
    </message>
    <message>
      <source>These points of “{layer}” have no Z, which the model needs: {ids}. Name a height field under Advanced, give them heights, leave them out, or choose a 2D model.</source>
      <translation>Te punkty warstwy „{layer}” nie mają współrzędnej Z, której wymaga model: {ids}. Wskaż pole wysokości w parametrach zaawansowanych, nadaj im wysokości, pomiń je albo wybierz model 2D.</translation>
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
      <source>The points have heights, which this model does not test: a settlement goes unseen. To test them, choose “Levelled Helmert 3D” or another 3D model, or run again with “Height shift”.</source>
      <translation>Punkty mają wysokości, których ten model nie testuje: osiadanie pozostanie niewykryte. Aby je przetestować, wybierz „Spoziomowany Helmert 3D” lub inny model 3D albo powtórz obliczenia z modelem „Przesunięcie wysokości”.</translation>
    </message>
    <message>
      <source>The positions in plan differ between the epochs, and this model does not test them. To test them, choose a 2D or a 3D model.</source>
      <translation>Położenia poziome różnią się między epokami, a ten model ich nie testuje. Aby je przetestować, wybierz model 2D lub 3D.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” cannot be read. {reason}</source>
      <translation>Nie można odczytać macierzy kowariancji „{name}”. {reason}</translation>
    </message>
    <message>
      <source>“{layer}” comes from an adjustment, so its points are correlated. Without their matrix, movements may be missed or put on the wrong points. Give the adjustment's file as the covariance matrix.</source>
      <translation>Warstwa „{layer}” pochodzi z wyrównania, więc jej punkty są skorelowane. Bez ich macierzy przemieszczenia mogą pozostać niewykryte lub zostać przypisane niewłaściwym punktom. Podaj plik z wyrównania jako macierz kowariancji.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” lacks these points of “{layer}”, or one of their coordinates that the model needs: {ids}. Check the file, the ID field and the model, or leave these points out.</source>
      <translation>W macierzy kowariancji „{name}” brakuje tych punktów warstwy „{layer}” lub jednej z ich współrzędnych, której wymaga model: {ids}. Sprawdź plik, pole z numerami i model albo pomiń te punkty.</translation>
    </message>
    <message>
      <source>“{layer}” has x and y the other way round than the covariance matrix “{name}”, in which x is east. Make the layer from that file with “Import coordinate list” (helmert:import).</source>
      <translation>Warstwa „{layer}” ma x i y odwrotnie niż macierz kowariancji „{name}”, w której x oznacza wschód. Utwórz warstwę z tego pliku algorytmem „Importuj wykaz współrzędnych” (helmert:import).</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” belongs to other coordinates than “{layer}”: {id} differs by {distance} m. Check that it is the file of this epoch, and that the layer was not moved or reprojected.</source>
      <translation>Macierz kowariancji „{name}” dotyczy innych współrzędnych niż warstwa „{layer}”: {id} różni się o {distance} m. Sprawdź, czy to plik z tej epoki i czy warstwy nie przesunięto ani nie przeliczono do innego układu.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” gives “{layer}” sigmas from {least} to {most} mm.</source>
      <translation>Macierz kowariancji „{name}” daje warstwie „{layer}” błędy średnie od {least} do {most} mm.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” names no unit, so it is taken in the square of the layer's unit. To be sure, begin the file with a line such as “covariance mm2” or “covariance m2”.</source>
      <translation>Macierz kowariancji „{name}” nie podaje jednostki, więc przyjęto kwadrat jednostki warstwy. Dla pewności zacznij plik wierszem takim jak „covariance mm2” lub „covariance m2”.</translation>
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
      <source>The {times} times of the shots were grouped into {count} rounds, each named by its first shot. A round ends at a pause of more than {minutes} minutes.</source>
      <translation>Czasy pomiarów ({times}) zgrupowano w cykle pomiarowe ({count}), nazwane według pierwszego pomiaru w każdym z nich. Cykl kończy się na przerwie dłuższej niż {minutes} min.</translation>
    </message>
    <message>
      <source>A round also ends before a point that it already holds.</source>
      <translation>Cykl kończy się także przed punktem, który już w nim występuje.</translation>
    </message>
    <message>
      <source>To group them differently, set the pause between rounds (ROUND_GAP).</source>
      <translation>Aby zgrupować je inaczej, ustaw przerwę między cyklami pomiarowymi (ROUND_GAP).</translation>
    </message>
    <message>
      <source>These jumps are not between the first and the last epoch, so they are ignored: {dates}.</source>
      <translation>Te skoki nie wypadają między pierwszą a ostatnią epoką, więc są pomijane: {dates}.</translation>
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
      <source>Duplicate IDs in “{layer}”: {ids}. Give each point its own ID, or select one feature of each.</source>
      <translation>Powtórzone numery punktów w warstwie „{layer}”: {ids}. Nadaj każdemu punktowi własny numer albo zaznacz po jednym obiekcie dla każdego numeru.</translation>
    </message>
    <message>
      <source>“{layer}” is a table with no geometry. Name its height field for a height model, or make points of it with “Import coordinate list” (helmert:import).</source>
      <translation>„{layer}” to tabela bez geometrii. Wskaż jej pole wysokości dla modelu wysokościowego albo utwórz z niej punkty algorytmem „Importuj wykaz współrzędnych” (helmert:import).</translation>
    </message>
    <message>
      <source>The datum expression {expression} is true for none of the common points. Correct it, or clear it to let all points carry the fit.</source>
      <translation>Wyrażenia punktów odniesienia {expression} nie spełnia żaden punkt łączny. Popraw je albo usuń, aby wszystkie punkty mogły być punktami dostosowania.</translation>
    </message>
    <message>
      <source>The warning limit is above the alarm limit for these points: {ids}. Exchange the two.</source>
      <translation>Dla tych punktów próg ostrzegawczy jest wyższy od alarmowego: {ids}. Zamień je miejscami.</translation>
    </message>
    <message>
      <source>The limits for heights are not checked, because the model has no heights. Choose a 3D model.</source>
      <translation>Progi dla wysokości nie są sprawdzane, ponieważ model nie obejmuje wysokości. Wybierz model 3D.</translation>
    </message>
    <message>
      <source>A geocentric layer has no heights for a limit. Convert it to degrees with ogr2ogr.</source>
      <translation>Warstwa geocentryczna nie ma wysokości, do których można odnieść próg. Przelicz ją na stopnie programem ogr2ogr.</translation>
    </message>
    <message>
      <source>These points have a limit of 0 or less: {ids}. Give a positive length, or leave the limit empty.</source>
      <translation>Te punkty mają próg równy 0 lub mniejszy: {ids}. Podaj dodatnią długość albo pozostaw próg pusty.</translation>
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
      <source>Rows of “{layer}” with no height ({count}): {ids}. They take no part in the fit.</source>
      <translation>Wiersze warstwy „{layer}” bez wysokości ({count}): {ids}. Nie biorą udziału we wpasowaniu.</translation>
    </message>
    <message>
      <source>The ID field “{field}” of “{layer}” holds the row numbers, so the points are joined by their order. The field “{likely}” is more likely to name them.</source>
      <translation>Pole z numerami „{field}” warstwy „{layer}” zawiera numery wierszy, więc punkty są łączone według kolejności. Numery punktów zawiera raczej pole „{likely}”.</translation>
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
      <source>“{layer}” has new features that are not saved yet. Save its edits first.</source>
      <translation>Warstwa „{layer}” ma nowe, jeszcze niezapisane obiekty. Najpierw zapisz zmiany.</translation>
    </message>
    <message>
      <source>The field “{field}” of “{layer}” holds no number at: {values}. Give numbers, without a unit.</source>
      <translation>Pole „{field}” warstwy „{layer}” nie zawiera liczby dla: {values}. Podaj liczby, bez jednostki.</translation>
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
      <source>Sigmas of “{layer}”: {sources}.</source>
      <translation>Błędy średnie warstwy „{layer}”: {sources}.</translation>
    </message>
    <message>
      <source>“{layer}” has no CRS, so its coordinates are taken as metres.</source>
      <translation>Warstwa „{layer}” nie ma układu współrzędnych, więc przyjęto, że współrzędne są w metrach.</translation>
    </message>
    <message>
      <source>The sigmas in {fields} of “{layer}” are too small to be in {unit}. The import writes them in the unit of the coordinates: choose “Layer units”, and give constants and limits in that unit too.</source>
      <translation>Błędy średnie w {fields} warstwy „{layer}” są za małe, by były wyrażone w {unit}. Import zapisuje je w jednostce współrzędnych: wybierz „Jednostki warstwy” i podaj w tej jednostce także stałe i progi.</translation>
    </message>
    <message>
      <source>“{layer}” has fields of sigmas that are not used: {fields}. If they hold the points' accuracy, choose them as the sigma fields under Advanced.</source>
      <translation>Warstwa „{layer}” ma nieużywane pola błędów średnich: {fields}. Jeśli zawierają dokładność punktów, wybierz je jako pola błędów średnich w parametrach zaawansowanych.</translation>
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
      <source>The transformed heights are in the target's unit, although the points keep the source's CRS.</source>
      <translation>Wysokości po transformacji są w jednostce układu wtórnego, choć punkty zachowują układ współrzędnych warstwy pierwotnej.</translation>
    </message>
    <message>
      <source>Only the site calibration takes a point's plan or height alone. Choose it, or clear the control field.</source>
      <translation>Tylko kalibracja terenowa może użyć samego położenia poziomego lub samej wysokości punktu. Wybierz ją albo wyczyść pole rodzaju dostosowania.</translation>
    </message>
    <message>
      <source>The control field “{field}” must hold xy, z, xyz or nothing. Correct it at these points: {ids}.</source>
      <translation>Pole rodzaju dostosowania „{field}” musi zawierać xy, z, xyz albo być puste. Popraw je dla tych punktów: {ids}.</translation>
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
      <source>The field {old} is written as {new}, because its name is taken.</source>
      <translation>Pole {old} zapisano jako {new}, ponieważ jego nazwa jest zajęta.</translation>
    </message>
    <message>
      <source>it is not a {format} file</source>
      <translation>to nie jest plik {format}</translation>
    </message>
    <message>
      <source>The run failed after it had replaced its tables in {path}. Run it again.</source>
      <translation>Obliczenia zakończyły się błędem już po zastąpieniu tabel w {path}. Uruchom je ponownie.</translation>
    </message>
    <message>
      <source>Cannot append to an existing layer. Write a new layer, then merge the two.</source>
      <translation>Nie można dopisać do istniejącej warstwy. Zapisz nową warstwę, a potem złącz obie.</translation>
    </message>
    <message>
      <source>the layer “{layer}” is being edited</source>
      <translation>warstwa „{layer}” jest w trybie edycji</translation>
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
      <source>Points with no height cannot be written to {path} beside points with one. Save to a GeoPackage.</source>
      <translation>Punktów bez wysokości nie można zapisać w {path} razem z punktami, które ją mają. Zapisz jako GeoPackage.</translation>
    </message>
    <message>
      <source>it holds only one type of geometry</source>
      <translation>przechowuje on tylko jeden typ geometrii</translation>
    </message>
    <message>
      <source>it needs a geometry, and this table has none</source>
      <translation>wymaga on geometrii, a ta tabela jej nie ma</translation>
    </message>
    <message>
      <source>it cannot be read back</source>
      <translation>zapisanych danych nie można odczytać</translation>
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
      <source>Cannot write {path}: its format needs the name of the file {file}. Move that file, or choose another name.</source>
      <translation>Nie można zapisać {path}: ten format potrzebuje nazwy zajętej przez plik {file}. Przenieś ten plik albo wybierz inną nazwę.</translation>
    </message>
    <message>
      <source>Cannot write {path}: a failed run could not be taken back there. Choose a file, a temporary layer, or a table in GeoPackage, SpatiaLite or PostGIS.</source>
      <translation>Nie można zapisać {path}: nie dałoby się tam wycofać skutków nieudanych obliczeń. Wybierz plik, warstwę tymczasową albo tabelę w GeoPackage, SpatiaLite lub PostGIS.</translation>
    </message>
    <message>
      <source>the table has no name</source>
      <translation>tabela nie ma nazwy</translation>
    </message>
    <message>
      <source>the server does not answer</source>
      <translation>serwer nie odpowiada</translation>
    </message>
    <message>
      <source>The format of {name} cannot hold this raster's values and position. Save to a GeoTIFF.</source>
      <translation>Format pliku {name} nie może przechować wartości i położenia tego rastra. Zapisz jako GeoTIFF.</translation>
    </message>
    <message>
      <source>{path} does not hold the coordinate epoch {epoch}. Set it in the layer's CRS.</source>
      <translation>{path} nie przechowuje epoki współrzędnych {epoch}. Ustaw ją w układzie współrzędnych warstwy.</translation>
    </message>
    <message>
      <source>it holds {found} of the {count} features</source>
      <translation>liczba zapisanych obiektów to {found} z {count}</translation>
    </message>
    <message>
      <source>The format of {path} holds only {crs}, so the coordinates were converted to it.</source>
      <translation>Format pliku {path} obsługuje tylko {crs}, więc współrzędne przeliczono do tego układu.</translation>
    </message>
    <message>
      <source>it does not hold all coordinates and heights to 0.1 mm</source>
      <translation>nie zachowuje on wszystkich współrzędnych i wysokości z dokładnością 0,1 mm</translation>
    </message>
    <message>
      <source>Cannot write {path} in this format: {reason}. Save to a GeoPackage or a CSV file.</source>
      <translation>Nie można zapisać {path} w tym formacie: {reason}. Zapisz jako GeoPackage lub CSV.</translation>
    </message>
    <message>
      <source>Cannot write {path}: it came out incomplete. Free some disk space, or choose another place.</source>
      <translation>Nie można zapisać {path}: plik jest niekompletny. Zwolnij miejsce na dysku albo wybierz inne miejsce.</translation>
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
      <source>Smallest detectable displacement</source>
      <translation>Najmniejsze wykrywalne przemieszczenie</translation>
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
      <source>p-value</source>
      <translation>Wartość p</translation>
    </message>
    <message>
      <source>Room on the map</source>
      <translation>Miejsce na mapie</translation>
    </message>
    <message>
      <source>Alarm (1 = warning, 2 = alarm)</source>
      <translation>Alarm (1 = ostrzeżenie, 2 = alarm)</translation>
    </message>
    <message>
      <source>Accurate enough for the limit (1 = yes)</source>
      <translation>Dość dokładny dla progu (1 = tak)</translation>
    </message>
    <message>
      <source>Sigma along the axis</source>
      <translation>Błąd średni wzdłuż osi</translation>
    </message>
    <message>
      <source>Sigma across the axis</source>
      <translation>Błąd średni w poprzek osi</translation>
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
      <source>Outlier (1 = yes)</source>
      <translation>Obserwacja odstająca (1 = tak)</translation>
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
      <source>Number of outliers</source>
      <translation>Liczba obserwacji odstających</translation>
    </message>
    <message>
      <source>{field}, in height</source>
      <translation>{field}, w pionie</translation>
    </message>
    <message>
      <source>Largest jump</source>
      <translation>Największy skok</translation>
    </message>
    <message>
      <source>First epoch after the largest jump</source>
      <translation>Pierwsza epoka po największym skoku</translation>
    </message>
    <message>
      <source>Number of jumps</source>
      <translation>Liczba skoków</translation>
    </message>
    <message>
      <source>Unconfirmed jump in the last epoch (1 = yes)</source>
      <translation>Niepotwierdzony skok w ostatniej epoce (1 = tak)</translation>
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
      <source>Ellipse: major semi-axis</source>
      <translation>Elipsa: półoś wielka</translation>
    </message>
    <message>
      <source>Ellipse: minor semi-axis</source>
      <translation>Elipsa: półoś mała</translation>
    </message>
    <message>
      <source>Ellipse: azimuth</source>
      <translation>Elipsa: azymut</translation>
    </message>
    <message>
      <source>{unit}/year</source>
      <translation>{unit}/rok</translation>
    </message>
    <message>
      <source>Transformed height</source>
      <translation>Wysokość po transformacji</translation>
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
      <source>Congruence test: statistic</source>
      <translation>Test przystawania: statystyka</translation>
    </message>
    <message>
      <source>Congruence test: degrees of freedom</source>
      <translation>Test przystawania: stopnie swobody</translation>
    </message>
    <message>
      <source>Congruence test: p-value</source>
      <translation>Test przystawania: wartość p</translation>
    </message>
    <message>
      <source>Number of common points</source>
      <translation>Liczba punktów łącznych</translation>
    </message>
    <message>
      <source>The run failed, and the older {path} could not be put back. It is kept in {place}.</source>
      <translation>Obliczenia zakończyły się błędem i nie udało się przywrócić poprzedniej wersji {path}. Zachowano ją w {place}.</translation>
    </message>
    <message>
      <source>The raster lies outside the CRS. Check its CRS and the direction.</source>
      <translation>Raster leży poza zasięgiem układu współrzędnych. Sprawdź jego układ i kierunek transformacji.</translation>
    </message>
    <message>
      <source>Sigmas need a layer of single points, and a fit with sigmas or redundancy. Switch the option off.</source>
      <translation>Błędy średnie wymagają warstwy pojedynczych punktów oraz wpasowania z błędami średnimi lub z obserwacjami nadliczbowymi. Wyłącz tę opcję.</translation>
    </message>
    <message>
      <source>The sigmas are those of the transformation without Hausbrandt's correction.</source>
      <translation>Błędy średnie dotyczą transformacji bez korekty Hausbrandta.</translation>
    </message>
    <message>
      <source>“{layer}” has no Z, which this transformation needs. Give it heights with “Set Z value”.</source>
      <translation>Warstwa „{layer}” nie ma współrzędnej Z, której wymaga ta transformacja. Nadaj wysokości algorytmem „Ustaw wartość Z”.</translation>
    </message>
    <message>
      <source>The feature #{number} of “{layer}” has no Z, or lies outside the CRS. Check it and the layer's CRS.</source>
      <translation>Obiekt nr {number} warstwy „{layer}” nie ma Z lub leży poza zasięgiem układu współrzędnych. Sprawdź obiekt i układ warstwy.</translation>
    </message>
    <message>
      <source>This transformation turns circles into ellipses. Arcs stay arcs through their three transformed points; segmentize them first if that matters.</source>
      <translation>Ta transformacja zamienia okręgi w elipsy. Łuki pozostają łukami przez swoje trzy przetransformowane punkty; jeśli ma to znaczenie, najpierw podziel je na segmenty.</translation>
    </message>
    <message>
      <source>Features with no Z: {count}. They are taken to lie on the ellipsoid, which can shift them by millimetres per 100 m of height.</source>
      <translation>Obiekty bez Z: {count}. Przyjęto, że leżą na elipsoidzie, co może je przesunąć o milimetry na każde 100 m wysokości.</translation>
    </message>
    <message>
      <source>A drawing cannot be moved by a geocentric fit. Fit the two grids without that option.</source>
      <translation>Rysunku nie można przetransformować wpasowaniem geocentrycznym. Wpasuj oba układy bez tej opcji.</translation>
    </message>
    <message>
      <source>This algorithm needs the Python package ezdxf, version {version} or later. Install it for the Python of QGIS with “python3 -m pip install --upgrade ezdxf” (on Windows in the OSGeo4W Shell), and restart QGIS.</source>
      <translation>Ten algorytm wymaga pakietu Pythona ezdxf w wersji {version} lub nowszej. Zainstaluj go dla Pythona używanego przez QGIS poleceniem „python3 -m pip install --upgrade ezdxf” (w systemie Windows w OSGeo4W Shell) i uruchom QGIS ponownie.</translation>
    </message>
    <message>
      <source>Entities transformed: {count}.</source>
      <translation>Przetransformowane elementy: {count}.</translation>
    </message>
    <message>
      <source>The drawing has no heights, so it stays at Z = 0.</source>
      <translation>Rysunek nie ma wysokości, więc pozostaje na Z = 0.</translation>
    </message>
    <message>
      <source>Circles and arcs that became ellipses: {count}.</source>
      <translation>Okręgi i łuki, które stały się elipsami: {count}.</translation>
    </message>
    <message>
      <source>Dimensions show the old lengths until a CAD program updates them. The scale is {scale}.</source>
      <translation>Wymiary pokazują dawne długości, dopóki nie zaktualizuje ich program CAD. Skala wynosi {scale}.</translation>
    </message>
    <message>
      <source>These entities cannot be transformed, and are still at their old coordinates: {names}.</source>
      <translation>Tych elementów nie można przetransformować i zachowują dawne współrzędne: {names}.</translation>
    </message>
    <message>
      <source>These entities cannot be written, and are missing from the result: {names}.</source>
      <translation>Tych elementów nie można zapisać i brakuje ich w wyniku: {names}.</translation>
    </message>
    <message>
      <source>These block references are skewed, so each is now inside an unnamed block: {names}.</source>
      <translation>Te odniesienia do bloków są skoszone, więc każde znajduje się teraz w bloku bez nazwy: {names}.</translation>
    </message>
    <message>
      <source>These blocks and images keep their shape, so parts of them are up to {miss} from their true place: {names}. Explode the blocks first if that matters.</source>
      <translation>Te bloki i obrazy zachowują kształt, więc ich części odbiegają od właściwego położenia nawet o {miss}: {names}. Jeśli ma to znaczenie, najpierw rozbij bloki.</translation>
    </message>
    <message>
      <source>These entities are flat and stay so, at their mean height. Their vertices are up to {miss} from their true place: {names}.</source>
      <translation>Te elementy są płaskie i takie pozostają, na swojej średniej wysokości. Ich wierzchołki odbiegają od właściwego położenia nawet o {miss}: {names}.</translation>
    </message>
    <message>
      <source>These points are not accurate enough to check their limit, so a movement of that size may go unseen: {ids}. Measure them better, or add stable points near them.</source>
      <translation>Te punkty mają zbyt małą dokładność, aby sprawdzić ich próg, więc przemieszczenie tej wielkości może pozostać niewykryte: {ids}. Zmierz je dokładniej albo dodaj w ich pobliżu punkty stabilne.</translation>
    </message>
    <message>
      <source>These points have no limit, and are not checked against one: {ids}.</source>
      <translation>Te punkty nie mają progu i nie są z żadnym porównywane: {ids}.</translation>
    </message>
    <message>
      <source>These stable points reach a limit, but their displacements depend on the datum of the adjustments: {ids}. Adjust both epochs as free networks on the stable points.</source>
      <translation>Te punkty stabilne osiągają próg, ale ich przemieszczenia zależą od układu odniesienia wyrównań: {ids}. Wyrównaj obie epoki jako sieci swobodne oparte na punktach stabilnych.</translation>
    </message>
    <message>
      <source>Points imported: {count}.</source>
      <translation>Zaimportowane punkty: {count}.</translation>
    </message>
    <message>
      <source>The file implies the CRS {crs}, which was assigned.</source>
      <translation>Z pliku wynika układ współrzędnych {crs}, który został przypisany.</translation>
    </message>
    <message>
      <source>QGIS does not know the CRS that the file names, so the layer has none.</source>
      <translation>QGIS nie zna układu współrzędnych podanego w pliku, więc warstwa nie ma żadnego.</translation>
    </message>
    <message>
      <source>The coordinates are {kind}, but the layer has no CRS. Set CRS.</source>
      <translation>Współrzędne są {kind}, ale warstwa nie ma układu współrzędnych. Ustaw CRS.</translation>
    </message>
    <message>
      <source>The coordinates are {kind}, and those of {crs} are not. The import reprojects nothing, so give the true CRS.</source>
      <translation>Współrzędne są {kind}, a współrzędne w {crs} nie. Import niczego nie przelicza do innego układu, więc podaj właściwy układ współrzędnych.</translation>
    </message>
    <message>
      <source>The file implies the CRS {stated}, but {crs} was assigned, with no change of the coordinates.</source>
      <translation>Z pliku wynika układ współrzędnych {stated}, ale przypisano {crs}, bez zmiany współrzędnych.</translation>
    </message>
    <message>
      <source>The file's unit is {unit} m. Its lengths were multiplied by {factor} to get the layer's unit.</source>
      <translation>Jednostka pliku to {unit} m. Jego długości pomnożono przez {factor}, aby uzyskać jednostkę warstwy.</translation>
    </message>
    <message>
      <source>The file does not say which foot it means. To keep its values, give a CRS in feet.</source>
      <translation>Plik nie podaje, o którą stopę chodzi. Aby zachować jego wartości, podaj układ współrzędnych w stopach.</translation>
    </message>
    <message>
      <source>These points lie outside the area of {crs}: {ids}.</source>
      <translation>Te punkty leżą poza zasięgiem układu {crs}: {ids}.</translation>
    </message>
    <message>
      <source>With the axes swapped they lie inside it. Set COLUMNS, such as id,y,x,z, or use QGIS's tool “Swap X and Y coordinates”.</source>
      <translation>Po zamianie osi leżą w jego zasięgu. Ustaw COLUMNS, np. id,y,x,z, albo użyj algorytmu QGIS „Zamień współrzędne X i Y”.</translation>
    </message>
    <message>
      <source>Check the CRS, and leave it empty for a local grid.</source>
      <translation>Sprawdź układ współrzędnych, a dla układu lokalnego pozostaw go pustym.</translation>
    </message>
    <message>
      <source>angles in degrees</source>
      <translation>kątami w stopniach</translation>
    </message>
    <message>
      <source>geocentric</source>
      <translation>geocentryczne</translation>
    </message>
    <message>
      <source>lengths</source>
      <translation>wielkościami liniowymi</translation>
    </message>
    <message>
      <source>The raster's ground control points do not place it. Georeference it first.</source>
      <translation>Punkty kontrolne (GCP) rastra nie wyznaczają jego położenia. Najpierw nadaj mu georeferencję.</translation>
    </message>
    <message>
      <source>Only the georeferencing changes. The cells are not resampled.</source>
      <translation>Zmienia się tylko georeferencja. Komórki nie są przepróbkowywane.</translation>
    </message>
    <message>
      <source>A resampled raster cannot be saved as a VRT. Save to a GeoTIFF.</source>
      <translation>Przepróbkowanego rastra nie można zapisać jako VRT. Zapisz jako GeoTIFF.</translation>
    </message>
    <message>
      <source>The mapping is not affine, so the raster is resampled.</source>
      <translation>Przekształcenie nie jest afiniczne, więc raster jest przepróbkowywany.</translation>
    </message>
    <message>
      <source>The resampling misses the correction by up to {miss} pixels. Transform smaller tiles.</source>
      <translation>Przepróbkowanie odbiega od korekty nawet o {miss} px. Transformuj mniejsze kafle.</translation>
    </message>
    <message>
      <source>GDAL finds no raster bands in “{layer}”. Export the layer to a GeoTIFF first.</source>
      <translation>GDAL nie znajduje kanałów rastra w warstwie „{layer}”. Najpierw wyeksportuj ją jako GeoTIFF.</translation>
    </message>
    <message>
      <source>“{layer}” is placed by a sensor model. Rectify it with “Warp (reproject)” first.</source>
      <translation>Położenie warstwy „{layer}” określa model sensora. Najpierw zrektyfikuj ją algorytmem „Zmień odwzorowanie”.</translation>
    </message>
    <message>
      <source>“{layer}” has no georeferencing. As on the map, x is the column and y is minus the row.</source>
      <translation>Warstwa „{layer}” nie ma georeferencji. Tak jak na mapie, x to numer kolumny, a y to numer wiersza ze znakiem minus.</translation>
    </message>
    <message>
      <source>This transformation needs heights, which a raster's corners lack. Fit a 2D or a levelled model.</source>
      <translation>Ta transformacja wymaga wysokości, których narożniki rastra nie mają. Wyznacz model 2D lub spoziomowany.</translation>
    </message>
    <message>
      <source>The raster is taken to lie on the ellipsoid.</source>
      <translation>Przyjęto, że raster leży na elipsoidzie.</translation>
    </message>
    <message>
      <source>Only the plan is transformed. If the cells hold heights, they are still in the old height system.</source>
      <translation>Transformowane jest tylko położenie poziome. Jeśli komórki zawierają wysokości, pozostają one w dawnym układzie wysokości.</translation>
    </message>
    <message>
      <source>This GDAL cannot store the coordinate epoch {epoch}. Set it in the layer's properties.</source>
      <translation>Ta wersja GDAL nie może zapisać epoki współrzędnych {epoch}. Ustaw ją we właściwościach warstwy.</translation>
    </message>
    <message>
      <source>“{layer}” changed during the run. Run the algorithm again.</source>
      <translation>Warstwa „{layer}” zmieniła się w trakcie obliczeń. Uruchom algorytm ponownie.</translation>
    </message>
    <message>
      <source>These points have no Z, or lie outside the CRS, and are written without a geometry: {ids}.</source>
      <translation>Te punkty nie mają Z lub leżą poza zasięgiem układu współrzędnych i są zapisywane bez geometrii: {ids}.</translation>
    </message>
    <message>
      <source>A CRS here puts north first. PROJ is for east first, as on the map; give ogr2ogr the output PROJ_OGR.</source>
      <translation>W jednym z użytych układów pierwsza jest oś północna. PROJ zakłada najpierw wschód, jak na mapie; do ogr2ogr przekaż wynik PROJ_OGR.</translation>
    </message>
  </context>
</TS>

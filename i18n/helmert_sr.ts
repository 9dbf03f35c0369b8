<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sr_Latn" sourcelanguage="en">
  <extra-note>Machine-made translation, not reviewed by native speakers. To correct it, see docs/translations.md.</extra-note>
  <context>
    <name>Helmert</name>
    <message>
      <source>Apply saved transformation</source>
      <translation>Primeni sačuvanu transformaciju</translation>
    </message>
    <message>
      <source>helmert,apply,transform,parameters,inverse,local grid</source>
      <translation>helmert,primeni,transformacija,parametri,inverzna,lokalni sistem</translation>
    </message>
    <message>
      <source>Transforms any vector layer with the parameter file of an earlier fit, or with its exact inverse. Attributes, parts, curves and M values are kept, and so is Z under a 2D model.</source>
      <translation>Transformiše bilo koji vektorski sloj pomoću datoteke parametara ranijeg uklapanja ili njemu tačno inverznom transformacijom. Atributi, delovi, krive i M vrednosti se zadržavaju, a kod 2D modela i Z.</translation>
    </message>
    <message>
      <source>Parameter file</source>
      <translation>Datoteka parametara</translation>
    </message>
    <message>
      <source>Add the sigmas that the parameters cause</source>
      <translation>Dodaj sigme koje potiču od parametara</translation>
    </message>
    <message>
      <source>For single points: hm_sx, hm_sy and hm_sz, without the points' own errors.</source>
      <translation>Za pojedinačne tačke: hm_sx, hm_sy i hm_sz, bez sopstvenih grešaka tačaka.</translation>
    </message>
    <message>
      <source>By default the one in the file. It is only assigned, except after a geocentric fit, whose result is converted to it.</source>
      <translation>Podrazumeva se onaj iz datoteke. Samo se dodeljuje, osim posle geocentričnog uklapanja, čiji se rezultat preračunava u njega.</translation>
    </message>
    <message>
      <source>Sigmas need a layer of single points, and a fit with sigmas or redundancy. Switch the option off.</source>
      <translation>Za sigme su potrebni sloj pojedinačnih tačaka i uklapanje sa sigmama ili suvišnim merenjima. Isključite ovu opciju.</translation>
    </message>
    <message>
      <source>The field that names each point, as text or as a number.</source>
      <translation>Polje sa oznakom svake tačke, u vidu teksta ili broja.</translation>
    </message>
    <message>
      <source>The standard deviation of one coordinate, used where no field gives one. With no sigma at all, the accuracy is estimated from the data.</source>
      <translation>Standardna devijacija jedne koordinate, koja važi tamo gde je ne daje nijedno polje. Ako nema nijedne sigme, tačnost se ocenjuje iz podataka.</translation>
    </message>
    <message>
      <source>Unit of the sigmas</source>
      <translation>Jedinica sigmi</translation>
    </message>
    <message>
      <source>Layer units</source>
      <translation>Jedinice sloja</translation>
    </message>
    <message>
      <source>For constants and fields alike. With degrees, layer units are metres.</source>
      <translation>Važi i za konstante i za polja. Za slojeve u stepenima jedinica sloja je metar.</translation>
    </message>
    <message>
      <source>A field of standard deviations. Y falls back to X. In a geocentric fit they are east, north and up.</source>
      <translation>Polje sa standardnim devijacijama. Ako nema Y, koristi se X. Kod geocentričnog uklapanja odnose se na istok, sever i visinu.</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Model</translation>
    </message>
    <message>
      <source>Choose a rigid model when the scale is known to be the same: a free scale can absorb real movement.</source>
      <translation>Izaberite unimodalni model kada se zna da je razmera ista: slobodna razmera može da prikrije stvarno pomeranje.</translation>
    </message>
    <message>
      <source>Datum points</source>
      <translation>Datumske tačke</translation>
    </message>
    <message>
      <source>An expression for the points that may carry the fit. The others are object points: tested, never fitted. Empty means all.</source>
      <translation>Izraz za tačke na kojima sme da se zasniva uklapanje. Ostale su tačke na objektu: testiraju se, ali nikada ne ulaze u uklapanje. Prazno znači sve.</translation>
    </message>
    <message>
      <source>Search for moved points</source>
      <translation>Traženje pomerenih tačaka</translation>
    </message>
    <message>
      <source>Consensus also finds points that moved together. Use the two-sigma rule only where it is prescribed: it raises many false alarms.</source>
      <translation>Metoda konsenzusa nalazi i tačke koje su se pomerile zajedno. Pravilo dve sigme koristite samo gde je propisano: daje mnogo lažnih uzbuna.</translation>
    </message>
    <message>
      <source>Significance level per point</source>
      <translation>Nivo značajnosti po tački</translation>
    </message>
    <message>
      <source>The chance that a point which did not move is called unstable.</source>
      <translation>Verovatnoća da se tačka koja se nije pomerila proglasi nestabilnom.</translation>
    </message>
    <message>
      <source>Fit in geocentric coordinates</source>
      <translation>Uklopi u geocentričnim koordinatama</translation>
    </message>
    <message>
      <source>For 3D models. Each layer is converted on its own ellipsoid, with no datum shift. Layers in degrees always are.</source>
      <translation>Za 3D modele. Svaki sloj se preračunava na svom elipsoidu, bez datumske transformacije. Slojevi u stepenima se uvek tako preračunavaju.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Izveštaj</translation>
    </message>
    <message>
      <source>Datum shift with seven parameters</source>
      <translation>Datumska transformacija sa sedam parametara</translation>
    </message>
    <message>
      <source>helmert,datum,shift,seven parameters,bursa-wolf,geocentric,position vector,coordinate frame</source>
      <translation>helmert,datum,datumska transformacija,sedam parametara,bursa-wolf,geocentrični,position vector,coordinate frame</translation>
    </message>
    <message>
      <source>Applies a published 3D Helmert transformation. A layer in degrees or in a projection is converted to geocentric coordinates on its own ellipsoid, shifted, and converted to the CRS of the result, with no other datum shift. A geocentric layer, or one with no CRS, is taken as X, Y and Z.
Take the convention from the source of the parameters: the wrong one turns the points the other way.</source>
      <translation>Primenjuje objavljenu 3D Helmertovu transformaciju. Sloj u stepenima ili u projekciji preračunava se u geocentrične koordinate na svom elipsoidu, transformiše i preračunava u KRS rezultata, bez ikakve druge datumske transformacije. Geocentrični sloj, ili sloj bez KRS-a, uzima se kao X, Y i Z.
Konvenciju preuzmite iz izvora parametara: pogrešna rotira tačke u suprotnom smeru.</translation>
    </message>
    <message>
      <source>Translation {name}</source>
      <translation>Translacija {name}</translation>
    </message>
    <message>
      <source>Rotation {name} (arc-seconds)</source>
      <translation>Rotacija {name} (lučne sekunde)</translation>
    </message>
    <message>
      <source>Scale difference (ppm)</source>
      <translation>Promena razmere (ppm)</translation>
    </message>
    <message>
      <source>Position vector</source>
      <translation>Vektor položaja (Position Vector)</translation>
    </message>
    <message>
      <source>Coordinate frame</source>
      <translation>Koordinatni okvir (Coordinate Frame)</translation>
    </message>
    <message>
      <source>Convention of the rotations</source>
      <translation>Konvencija rotacija</translation>
    </message>
    <message>
      <source>Use the small-angle formula</source>
      <translation>Koristi formulu za male uglove</translation>
    </message>
    <message>
      <source>The linearised matrix of the EPSG methods, in place of the exact rotation.</source>
      <translation>Linearizovana matrica EPSG metoda umesto tačne rotacije.</translation>
    </message>
    <message>
      <source>A CRS on the new datum. By default the result is given in the input's CRS.</source>
      <translation>KRS u novom geodetskom datumu. Podrazumevano se rezultat daje u KRS-u ulaza.</translation>
    </message>
    <message>
      <source>Import coordinate list</source>
      <translation>Uvezi spisak koordinata</translation>
    </message>
    <message>
      <source>import,coordinates,list,points,survey,text,csv,xlsx,excel,pnezd</source>
      <translation>uvoz,koordinate,spisak,tačke,premer,tekst,csv,xlsx,excel,pnezd</translation>
    </message>
    <message>
      <source>Turns a list of points into a layer. The list may be CSV, text with tabs or spaces, or an xlsx workbook, with or without a header. IDs stay text, and heights, standard deviations and other columns are kept.
The log says how the file was read. Check the order of the axes there: unless the header names east and north, X or the first coordinate is taken as east. For a list with north first, set the columns to id,y,x,z.</source>
      <translation>Pravi sloj od spiska tačaka. Spisak može biti CSV, tekst sa tabulatorima ili razmacima, ili xlsx radna sveska, sa zaglavljem ili bez njega. Oznake ostaju tekst, a visine, standardne devijacije i ostale kolone se zadržavaju.
U dnevniku piše kako je datoteka pročitana. Tamo proverite redosled osa: ako zaglavlje ne imenuje istok i sever, X ili prva koordinata uzima se kao istok. Za spisak u kome je sever prvi zadajte kolone id,y,x,z.</translation>
    </message>
    <message>
      <source>Coordinate list</source>
      <translation>Spisak koordinata</translation>
    </message>
    <message>
      <source>Columns in order, such as id,y,x,z</source>
      <translation>Redosled kolona, npr. id,y,x,z</translation>
    </message>
    <message>
      <source>One of id, x (east), y (north), z, sx, sy and sz for each column, or - for any other. Leave it empty to have the columns recognised.</source>
      <translation>Za svaku kolonu jedno od id, x (istok), y (sever), z, sx, sy i sz, ili - za bilo koju drugu. Ostavite prazno da bi se kolone prepoznale.</translation>
    </message>
    <message>
      <source>CRS of the coordinates</source>
      <translation>KRS koordinata</translation>
    </message>
    <message>
      <source>It is assigned, and no coordinate is changed. Leave it empty for a local grid.</source>
      <translation>Samo se dodeljuje, nijedna koordinata se ne menja. Za lokalni sistem ostavite prazno.</translation>
    </message>
    <message>
      <source>Encoding, such as windows-1250</source>
      <translation>Kodiranje, npr. windows-1250</translation>
    </message>
    <message>
      <source>Sheet of the workbook</source>
      <translation>List radne sveske</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Tačke</translation>
    </message>
    <message>
      <source>Number of points</source>
      <translation>Broj tačaka</translation>
    </message>
    <message>
      <source>Points imported: {count}.</source>
      <translation>Uvezeno tačaka: {count}.</translation>
    </message>
    <message>
      <source>Cannot append to an existing layer. Write a new layer, then merge the two.</source>
      <translation>Nije moguće dodavanje u postojeći sloj. Upišite novi sloj, pa spojite ta dva sloja.</translation>
    </message>
    <message>
      <source>The output {path} would replace an input. Choose another file or layer name.</source>
      <translation>Izlaz {path} bi zamenio jedan od ulaza. Izaberite drugi naziv datoteke ili sloja.</translation>
    </message>
    <message>
      <source>Two outputs go to {path}, and one would replace the other. Choose two files, or use “Save to GeoPackage” with two layer names.</source>
      <translation>Dva izlaza idu u {path} i jedan bi zamenio drugi. Izaberite dve datoteke ili upotrebite „Save to GeoPackage“ sa dva naziva slojeva.</translation>
    </message>
    <message>
      <source>Cannot write {path}: {reason}. Close any program that uses it, or choose another place or format.</source>
      <translation>Nije moguće upisati {path}: {reason}. Zatvorite programe koji koriste datoteku ili izaberite drugo mesto ili format.</translation>
    </message>
    <message>
      <source>Input layer</source>
      <translation>Ulazni sloj</translation>
    </message>
    <message>
      <source>Apply the inverse</source>
      <translation>Primeni inverznu transformaciju</translation>
    </message>
    <message>
      <source>CRS of the result</source>
      <translation>KRS rezultata</translation>
    </message>
    <message>
      <source>Transformed layer</source>
      <translation>Transformisani sloj</translation>
    </message>
    <message>
      <source>PROJ string</source>
      <translation>PROJ zapis</translation>
    </message>
    <message>
      <source>“{layer}” has no Z, which this transformation needs. Give it heights with “Set Z value”.</source>
      <translation>Sloj „{layer}“ nema Z, koje je potrebno ovoj transformaciji. Dodelite visine algoritmom „Set Z value“.</translation>
    </message>
    <message>
      <source>This transformation turns circles into ellipses. Arcs stay arcs through their three transformed points; segmentize them first if that matters.</source>
      <translation>Ova transformacija pretvara krugove u elipse. Lukovi ostaju lukovi kroz svoje tri transformisane tačke; ako je to bitno, prvo ih podelite na segmente.</translation>
    </message>
    <message>
      <source>The feature #{number} of “{layer}” has no Z, or lies outside the CRS. Check it and the layer's CRS.</source>
      <translation>Objekat br. {number} sloja „{layer}“ nema Z ili leži van oblasti KRS-a. Proverite objekat i KRS sloja.</translation>
    </message>
    <message>
      <source>Features with no Z: {count}. They are taken to lie on the ellipsoid, which can shift them by millimetres per 100 m of height.</source>
      <translation>Objekata bez Z: {count}. Uzima se da leže na elipsoidu, što ih može pomeriti za nekoliko milimetara na 100 m visine.</translation>
    </message>
    <message>
      <source>QGIS knows no CRS “{value}”. Give one such as EPSG:25832, or none.</source>
      <translation>QGIS ne poznaje KRS „{value}“. Zadajte neki poput EPSG:25832, ili nijedan.</translation>
    </message>
    <message>
      <source>Cancelled. No result was kept.</source>
      <translation>Otkazano. Nijedan rezultat nije sačuvan.</translation>
    </message>
    <message>
      <source>Deformation analysis of many epochs</source>
      <translation>Deformaciona analiza više epoha</translation>
    </message>
    <message>
      <source>deformation,monitoring,velocity,time series,epochs,trend,settlement,dam,landslide,helmert</source>
      <translation>deformacija,monitoring,osmatranje,brzina,vremenska serija,epohe,trend,sleganje,brana,klizište,helmert</translation>
    </message>
    <message>
      <source>Finds how fast each point moves, and since when. One layer holds all epochs, each in any frame of its own. All are fitted to the reference epoch on one set of points that is stable throughout.
The displacements have a row for each point and epoch, and work with the temporal controller. The velocities are per year, and say whether a steady rate describes the movement.</source>
      <translation>Određuje koliko se brzo svaka tačka pomera i od kada. Jedan sloj sadrži sve epohe, svaku u proizvoljnom sopstvenom sistemu. Sve se uklapaju u nultu epohu preko jednog skupa tačaka koje su sve vreme stabilne.
Pomeranja imaju po jedan red za svaku tačku i epohu i rade sa vremenskim kontrolerom (Temporal Controller). Brzine su godišnje i pokazuju da li je kretanje ravnomerno.</translation>
    </message>
    <message>
      <source>Points of all epochs</source>
      <translation>Tačke svih epoha</translation>
    </message>
    <message>
      <source>Point ID</source>
      <translation>Oznaka tačke</translation>
    </message>
    <message>
      <source>Epoch</source>
      <translation>Epoha</translation>
    </message>
    <message>
      <source>A date, a date-time, a decimal year, or text such as 2024-03-31. All points of a survey need the same value.</source>
      <translation>Kalendarski dan, sa vremenom ili bez njega, decimalna godina ili tekst poput 2024-03-31. Sve tačke jednog merenja moraju imati istu vrednost.</translation>
    </message>
    <message>
      <source>Sigma of a coordinate</source>
      <translation>Sigma koordinate</translation>
    </message>
    <message>
      <source>Reference epoch</source>
      <translation>Nulta epoha</translation>
    </message>
    <message>
      <source>By default the earliest.</source>
      <translation>Podrazumeva se najranija.</translation>
    </message>
    <message>
      <source>Sigma field for {axis}</source>
      <translation>Polje sigme za {axis}</translation>
    </message>
    <message>
      <source>Displacements</source>
      <translation>Pomeranja</translation>
    </message>
    <message>
      <source>Velocities</source>
      <translation>Brzine</translation>
    </message>
    <message>
      <source>Number of epochs</source>
      <translation>Broj epoha</translation>
    </message>
    <message>
      <source>Number of unstable points</source>
      <translation>Broj nestabilnih tačaka</translation>
    </message>
    <message>
      <source>{layer}: point ID</source>
      <translation>{layer}: oznaka tačke</translation>
    </message>
    <message>
      <source>{layer}: sigma</source>
      <translation>{layer}: sigma</translation>
    </message>
    <message>
      <source>{layer}: weight field</source>
      <translation>{layer}: polje težine</translation>
    </message>
    <message>
      <source>A plain weight. A weight of 0 keeps the point out of the fit.</source>
      <translation>Obična težina. Težina 0 isključuje tačku iz uklapanja.</translation>
    </message>
    <message>
      <source>Known scale factor</source>
      <translation>Poznati faktor razmere</translation>
    </message>
    <message>
      <source>For Helmert 2D and Helmert 3D: hold the scale at this factor.</source>
      <translation>Za Helmert 2D i Helmert 3D: razmera se fiksira na ovaj faktor.</translation>
    </message>
    <message>
      <source>Transformed points</source>
      <translation>Transformisane tačke</translation>
    </message>
    <message>
      <source>PROJ string in the axis order of the CRSs, for ogr2ogr</source>
      <translation>PROJ zapis sa redosledom osa iz KRS-ova, za ogr2ogr</translation>
    </message>
    <message>
      <source>Deformation analysis of two epochs</source>
      <translation>Deformaciona analiza dve epohe</translation>
    </message>
    <message>
      <source>Later epoch</source>
      <translation>Kontrolna epoha</translation>
    </message>
    <message>
      <source>deformation,displacement,movement,monitoring,stable,epoch,dam,landslide,helmert,survey</source>
      <translation>deformacija,pomeranje,kretanje,monitoring,osmatranje,stabilnost,epoha,brana,klizište,helmert,premer</translation>
    </message>
    <message>
      <source>Finds the points that moved between two surveys. The layers are joined on a point ID, and the later epoch is fitted to the reference epoch on the points that prove stable.
Give the standard deviation of a coordinate in each epoch, as a constant or, under Advanced, as fields.
Displacements are transformed later epoch minus reference epoch. Their attributes are true values; the arrows are exaggerated by the layer variable helmert_exaggeration. Read the warnings in the log or the report before you rely on the verdicts.</source>
      <translation>Nalazi tačke koje su se pomerile između dva merenja. Slojevi se povezuju po oznaci tačke, a kontrolna epoha se uklapa u nultu preko tačaka koje se pokažu stabilnim.
Zadajte standardnu devijaciju koordinate u svakoj epohi, kao konstantu ili, u naprednim parametrima (Advanced Parameters), kao polja.
Pomeranje je transformisana kontrolna epoha minus nulta epoha. Atributi sadrže stvarne vrednosti; strelice se uvećavaju promenljivom sloja helmert_exaggeration. Pre nego što se oslonite na zaključke, pročitajte upozorenja u dnevniku ili izveštaju.</translation>
    </message>
    <message>
      <source>Fit transformation to common points</source>
      <translation>Odredi transformaciju iz identičnih tačaka</translation>
    </message>
    <message>
      <source>Source points</source>
      <translation>Tačke u polaznom sistemu</translation>
    </message>
    <message>
      <source>Target points</source>
      <translation>Tačke u ciljnom sistemu</translation>
    </message>
    <message>
      <source>helmert,transformation,similarity,affine,rigid,datum,control points,least squares,local grid</source>
      <translation>helmert,transformacija,sličnost,afina,unimodalna,datum,identične tačke,uklapanje,najmanji kvadrati,lokalni sistem</translation>
    </message>
    <message>
      <source>Fits a transformation from the source points to the target points with the same IDs, by least squares, and transforms every source point. Neither layer is reprojected.
All common points carry the fit, and each is tested. To leave out those that do not agree, choose a search under Advanced.
Save the parameter file to transform other layers with “Apply saved transformation”.</source>
      <translation>Metodom najmanjih kvadrata određuje transformaciju iz tačaka polaznog sistema u tačke ciljnog sistema sa istim oznakama i transformiše svaku polaznu tačku. Nijedan sloj se ne reprojektuje.
Sve identične tačke ulaze u uklapanje i svaka se testira. Da biste izostavili one koje odstupaju, izaberite način traženja u naprednim parametrima (Advanced Parameters).
Sačuvajte datoteku parametara da biste druge slojeve transformisali algoritmom „Primeni sačuvanu transformaciju“.</translation>
    </message>
    <message>
      <source>A CRS here puts north first. PROJ is for east first, as on the map; give ogr2ogr the output PROJ_OGR.</source>
      <translation>U jednom od ovih KRS-ova sever je prvi. PROJ važi kada je istok prvi, kao na karti; programu ogr2ogr dajte izlaz PROJ_OGR.</translation>
    </message>
    <message>
      <source>Scale s</source>
      <translation>Razmera s</translation>
    </message>
    <message>
      <source>Scale sx</source>
      <translation>Razmera sx</translation>
    </message>
    <message>
      <source>Scale sy</source>
      <translation>Razmera sy</translation>
    </message>
    <message>
      <source>Rotation θ, counter-clockwise</source>
      <translation>Rotacija θ, suprotno kazaljci na satu</translation>
    </message>
    <message>
      <source>Rotation {name}, position vector</source>
      <translation>Rotacija {name}, vektor položaja</translation>
    </message>
    <message>
      <source>Degrees of freedom</source>
      <translation>Broj stepeni slobode</translation>
    </message>
    <message>
      <source>Number of common points</source>
      <translation>Broj identičnih tačaka</translation>
    </message>
    <message>
      <source>The points and their weights do not determine the model. Check the IDs and the sigmas, or choose a simpler model.</source>
      <translation>Tačke i njihove težine ne određuju model. Proverite oznake i sigme ili izaberite jednostavniji model.</translation>
    </message>
    <message>
      <source>Ambiguous result: another group of points ({rival}) explains the data nearly as well as the stable group ({stable}). The verdicts differ on {differing}. Name the points that you trust as datum points.</source>
      <translation>Dvosmislen rezultat: druga grupa tačaka ({rival}) objašnjava podatke gotovo jednako dobro kao stabilna grupa ({stable}). Zaključci se razlikuju za: {differing}. Tačke u koje imate poverenja zadajte kao datumske.</translation>
    </message>
    <message>
      <source>No checkable stable group exists: too few points ({ids}) remain in the fit to confirm each other, so the verdicts are not reliable. Check the sigmas and their unit, or add points on stable ground.</source>
      <translation>Ne postoji stabilna grupa koja se može proveriti: u uklapanju je ostalo premalo tačaka ({ids}) da bi se međusobno potvrdile, pa zaključci nisu pouzdani. Proverite sigme i njihovu jedinicu ili dodajte tačke na stabilnom tlu.</translation>
    </message>
    <message>
      <source>These unstable points are part of the fit, and distort every result: {ids}. Take them out of the datum, or use the consensus method.</source>
      <translation>Ove nestabilne tačke ulaze u uklapanje i kvare sve rezultate: {ids}. Isključite ih iz datumskih tačaka ili upotrebite metodu konsenzusa.</translation>
    </message>
    <message>
      <source>These points were removed on the way, but pass in the last fit: {ids}. Compare with the consensus method.</source>
      <translation>Ove tačke su odbačene tokom traženja, ali u poslednjem uklapanju prolaze test: {ids}. Uporedite sa metodom konsenzusa.</translation>
    </message>
    <message>
      <source>The other points cannot check these in every direction, so a movement may go unseen: {ids}. Add points, or give sigmas.</source>
      <translation>Ostale tačke ne mogu da kontrolišu ove u svim pravcima, pa pomeranje može ostati neotkriveno: {ids}. Dodajte tačke ili zadajte sigme.</translation>
    </message>
    <message>
      <source>No accuracy was given, so it was estimated from the {count} points of the fit: {sigma} per coordinate difference at weight 1. With the true sigmas the test is sharper and safer.</source>
      <translation>Tačnost nije zadata, pa je ocenjena iz tačaka u uklapanju (ukupno {count}): {sigma} po koordinatnoj razlici težine 1. Sa stvarnim sigmama test je osetljiviji i pouzdaniji.</translation>
    </message>
    <message>
      <source>There is no method “{name}”. Choose one of: {names}.</source>
      <translation>Ne postoji metoda „{name}“. Izaberite jednu od: {names}.</translation>
    </message>
    <message>
      <source>The two-sigma rule needs a positive sigma of the later epoch, which these points lack: {ids}. Give it, or choose another method.</source>
      <translation>Pravilo dve sigme zahteva pozitivnu sigmu kontrolne epohe, koju ove tačke nemaju: {ids}. Zadajte je ili izaberite drugu metodu.</translation>
    </message>
    <message>
      <source>The adjustment did not converge: the two point sets hardly resemble each other. Check the IDs and the model.</source>
      <translation>Izravnanje nije konvergiralo: dva skupa tačaka jedva liče jedan na drugi. Proverite oznake i model.</translation>
    </message>
    <message>
      <source>The points of the fit ({ids}) just determine the model, so nothing checks them: if one of them moved, every result is wrong. Add common points.</source>
      <translation>Tačke u uklapanju ({ids}) određuju model bez suvišnih merenja, pa ih ništa ne kontroliše: ako se jedna pomerila, svi rezultati su pogrešni. Dodajte identične tačke.</translation>
    </message>
    <message>
      <source>Nearly every point is unstable ({count} of {total}). Before you believe it, check the unit of the sigmas, the model, the order of the axes and the IDs.</source>
      <translation>Skoro svaka tačka je nestabilna ({count} od {total}). Pre nego što u to poverujete, proverite jedinicu sigmi, model, redosled osa i oznake.</translation>
    </message>
    <message>
      <source>These IDs seem to be exchanged, as each point lands where the other belongs: {pairs}. Correct them in one of the layers.</source>
      <translation>Ove oznake su izgleda zamenjene, jer svaka tačka pada na mesto one druge: {pairs}. Ispravite ih u jednom od slojeva.</translation>
    </message>
    <message>
      <source>One system is a mirror image of the other: easting and northing are probably swapped in one layer. Import it again with the other column order, or run “Swap X and Y coordinates” on it.</source>
      <translation>Jedan sistem je slika drugog u ogledalu: u jednom sloju su verovatno zamenjene istočna i severna koordinata. Uvezite ga ponovo sa drugim redosledom kolona ili na njemu pokrenite „Swap X and Y coordinates“.</translation>
    </message>
    <message>
      <source>The data show a clear scale of {scale} ({ppm} ppm from the fixed one), which this model reports as movement. Check the units and the distance reductions, or choose a Helmert model with a free scale.</source>
      <translation>Podaci jasno pokazuju razmeru {scale} ({ppm} ppm od fiksirane), koju ovaj model prikazuje kao pomeranje. Proverite jedinice i redukcije dužina ili izaberite Helmertov model sa slobodnom razmerom.</translation>
    </message>
    <message>
      <source>The residuals are {ratio} times what the sigmas lead one to expect. Points of the fit have moved, or the sigmas are too small or in the wrong unit. Check the sigma unit.</source>
      <translation>Odnos popravaka prema vrednostima koje se očekuju na osnovu sigmi iznosi {ratio}. Tačke u uklapanju su se pomerile, ili su sigme premale ili u pogrešnoj jedinici. Proverite jedinicu sigmi.</translation>
    </message>
    <message>
      <source>The residuals are only {ratio} times what the sigmas lead one to expect, so real movement may pass. Check the sigma unit: millimetres read as metres look like this.</source>
      <translation>Odnos popravaka prema vrednostima koje se očekuju na osnovu sigmi iznosi samo {ratio}, pa stvarno pomeranje može ostati neotkriveno. Proverite jedinicu sigmi: ovako izgledaju milimetri pročitani kao metri.</translation>
    </message>
    <message>
      <source>{count} points are too few to estimate the accuracy from. Give the sigmas of the coordinates, or choose the method that keeps all datum points.</source>
      <translation>Premalo tačaka ({count}) za ocenu tačnosti. Zadajte sigme koordinata ili izaberite metodu koja zadržava sve datumske tačke.</translation>
    </message>
    <message>
      <source>{value} is no usable significance level. Give one from 1e-9 to 0.5, such as 0.001.</source>
      <translation>{value} nije upotrebljiv nivo značajnosti. Zadajte vrednost od 1e-9 do 0.5, npr. 0.001.</translation>
    </message>
    <message>
      <source>Too few points: “{model}” needs at least {needed} common points in the fit, but has {count} ({ids}). Add common points or datum points, or choose a simpler model.</source>
      <translation>Premalo tačaka za model „{model}“. Potreban broj identičnih tačaka u uklapanju: najmanje {needed}; raspoloživ: {count} ({ids}). Dodajte identične ili datumske tačke ili izaberite jednostavniji model.</translation>
    </message>
    <message>
      <source>The points {ids} are collinear, or one lies absurdly far from the rest, so they cannot determine “{model}”. Add a point off their line, or choose a simpler model.</source>
      <translation>Tačke {ids} su kolinearne ili je jedna besmisleno daleko od ostalih, pa ne mogu da odrede model „{model}“. Dodajte tačku van njihove prave ili izaberite jednostavniji model.</translation>
    </message>
    <message>
      <source>The points {ids} are coincident, so they cannot determine “{model}”. Check their coordinates, or add points elsewhere.</source>
      <translation>Tačke {ids} se poklapaju, pa ne mogu da odrede model „{model}“. Proverite njihove koordinate ili dodajte tačke na drugim mestima.</translation>
    </message>
    <message>
      <source>Weak geometry: the points of the fit lie nearly on a line or close together, and barely determine “{model}”. Errors grow quickly away from them. Add points that surround the site, or choose a simpler model.</source>
      <translation>Slaba geometrija: tačke u uklapanju leže skoro na pravoj ili blizu jedna drugoj i jedva određuju model „{model}“. Greške brzo rastu sa udaljenošću od njih. Dodajte tačke koje okružuju područje ili izaberite jednostavniji model.</translation>
    </message>
    <message>
      <source>There is no model “{name}”. Choose one of: {names}.</source>
      <translation>Ne postoji model „{name}“. Izaberite jedan od: {names}.</translation>
    </message>
    <message>
      <source>The model “{model}” takes {needed} coordinates a point, not {given}. Choose another model.</source>
      <translation>U modelu „{model}“ broj koordinata po tački je {needed}, a ne {given}. Izaberite drugi model.</translation>
    </message>
    <message>
      <source>{value} is no usable scale. Give a positive factor, such as 0.9996.</source>
      <translation>{value} nije upotrebljiva razmera. Zadajte pozitivan faktor, npr. 0.9996.</translation>
    </message>
    <message>
      <source>The model “{model}” takes no fixed scale. Clear the scale, or choose Helmert 2D or Helmert 3D.</source>
      <translation>Model „{model}“ ne prihvata fiksiranu razmeru. Obrišite razmeru ili izaberite Helmert 2D ili Helmert 3D.</translation>
    </message>
    <message>
      <source>Helmert 2D</source>
      <translation>Helmert 2D</translation>
    </message>
    <message>
      <source>Rigid 2D (unimodal)</source>
      <translation>Unimodalna 2D (kruta)</translation>
    </message>
    <message>
      <source>Helmert 3D</source>
      <translation>Helmert 3D</translation>
    </message>
    <message>
      <source>Rigid 3D</source>
      <translation>Unimodalna 3D (kruta)</translation>
    </message>
    <message>
      <source>Height shift</source>
      <translation>Translacija po visini</translation>
    </message>
    <message>
      <source>Shift 2D</source>
      <translation>Translacija 2D</translation>
    </message>
    <message>
      <source>Shift 3D</source>
      <translation>Translacija 3D</translation>
    </message>
    <message>
      <source>Two scales on target axes</source>
      <translation>Dve razmere po osama ciljnog sistema</translation>
    </message>
    <message>
      <source>Two scales on source axes</source>
      <translation>Dve razmere po osama polaznog sistema</translation>
    </message>
    <message>
      <source>Affine 2D</source>
      <translation>Afina 2D</translation>
    </message>
    <message>
      <source>The points have the shapes {source} and {target}. Give two arrays of one shape (n, dimension).</source>
      <translation>Nizovi tačaka imaju oblike {source} i {target}. Zadajte dva niza istog oblika (n, dimension).</translation>
    </message>
    <message>
      <source>These points have a sigma of 0 or none in both systems: {ids}. Give a positive sigma in at least one.</source>
      <translation>Ove tačke u oba sistema imaju sigmu 0 ili je nemaju: {ids}. Zadajte pozitivnu sigmu bar u jednom.</translation>
    </message>
    <message>
      <source>These points have a negative or non-finite sigma: {ids}. Give positive standard deviations.</source>
      <translation>Sigma ovih tačaka je negativna ili nije konačna: {ids}. Zadajte pozitivne standardne devijacije.</translation>
    </message>
    <message>
      <source>“{name}” is not an array of numbers: {reason}</source>
      <translation>„{name}“ nije niz brojeva: {reason}</translation>
    </message>
    <message>
      <source>“{name}” has the shape {shape}. Give one of: {shapes}.</source>
      <translation>„{name}“ ima oblik {shape}. Zadajte jedan od: {shapes}.</translation>
    </message>
    <message>
      <source>These points have a missing, negative or non-finite weight: {ids}. Give a positive number, or 0 to keep a point out of the fit.</source>
      <translation>Težina ovih tačaka nedostaje, negativna je ili nije konačna: {ids}. Zadajte pozitivan broj, ili 0 da biste tačku isključili iz uklapanja.</translation>
    </message>
    <message>
      <source>These points have missing or impossibly large coordinates: {ids}. Correct or remove them.</source>
      <translation>Koordinate ovih tačaka nedostaju ili su nemoguće velike: {ids}. Ispravite ih ili uklonite.</translation>
    </message>
    <message>
      <source>Cannot read the parameter file {path}: {reason}. Check its path.</source>
      <translation>Nije moguće pročitati datoteku parametara {path}: {reason}. Proverite putanju.</translation>
    </message>
    <message>
      <source>The parameter file {path} has format version {version}, which is newer than this plugin reads. Update the plugin.</source>
      <translation>Datoteka parametara {path} ima verziju formata {version}, noviju od one koju ovaj dodatak čita. Ažurirajte dodatak.</translation>
    </message>
    <message>
      <source>The file {path} is damaged, or is no parameter file of this plugin (at: {part}). Choose the file that a fit wrote, or run the fit again.</source>
      <translation>Datoteka {path} je oštećena ili nije datoteka parametara ovog dodatka (mesto: {part}). Izaberite datoteku nastalu uklapanjem ili ponovite uklapanje.</translation>
    </message>
    <message>
      <source>Too few stable points tie this epoch to the reference, so it is left out and its displacements are NULL.</source>
      <translation>Premalo stabilnih tačaka povezuje ovu epohu sa nultom, pa je izostavljena, a njena pomeranja su NULL.</translation>
    </message>
    <message>
      <source>Epoch {epochs}: {text}</source>
      <translation>Epoha {epochs}: {text}</translation>
    </message>
    <message>
      <source>No epoch can be tied to the reference epoch.</source>
      <translation>Nijedna epoha se ne može povezati sa nultom epohom.</translation>
    </message>
    <message>
      <source>No accuracy was given, so it was estimated from all epochs: {sigma} per coordinate. The tests take it as exact. If it is more than you expect, movement is hiding in it; give the true sigmas.</source>
      <translation>Tačnost nije zadata, pa je ocenjena iz svih epoha: {sigma} po koordinati. Testovi tu vrednost uzimaju kao tačnu. Ako je veća nego što očekujete, u njoj se krije pomeranje; zadajte stvarne sigme.</translation>
    </message>
    <message>
      <source>Too few stable points are in this epoch to check its datum.</source>
      <translation>U ovoj epohi ima premalo stabilnih tačaka da bi se proverio njen geodetski datum.</translation>
    </message>
    <message>
      <source>These points are unstable in this epoch alone: {ids}. Unless something happened then, the survey was less accurate than its sigmas say.</source>
      <translation>Ove tačke su nestabilne samo u ovoj epohi: {ids}. Ako se tada ništa nije desilo, merenje je bilo manje tačno nego što njegove sigme kažu.</translation>
    </message>
    <message>
      <source>The two-sigma rule rejects many unmoved points in every epoch. Over a series that leaves a small datum and false alarms: compare with the consensus method.</source>
      <translation>Pravilo dve sigme u svakoj epohi odbacuje mnogo nepomerenih tačaka. U seriji zato ostaje malo datumskih tačaka i javljaju se lažne uzbune: uporedite sa metodom konsenzusa.</translation>
    </message>
    <message>
      <source>These points carry the datum and yet have a significant velocity, which distorts every result: {ids}. Take them out of the datum.</source>
      <translation>Ove tačke definišu geodetski datum, a ipak imaju značajnu brzinu, što kvari sve rezultate: {ids}. Isključite ih iz datumskih tačaka.</translation>
    </message>
    <message>
      <source>The points are too few to estimate the accuracy from. Give the sigmas of the coordinates.</source>
      <translation>Tačaka je premalo za ocenu tačnosti. Zadajte sigme koordinata.</translation>
    </message>
    <message>
      <source>Consensus search</source>
      <translation>Metoda konsenzusa</translation>
    </message>
    <message>
      <source>Two-sigma rule</source>
      <translation>Pravilo dve sigme</translation>
    </message>
    <message>
      <source>Data snooping</source>
      <translation>Data snooping</translation>
    </message>
    <message>
      <source>Keep all datum points, only test</source>
      <translation>Zadrži sve datumske tačke, samo testiraj</translation>
    </message>
    <message>
      <source>{items} and {count} more</source>
      <translation>{items} i još {count}</translation>
    </message>
    <message>
      <source>A transformation needs a square matrix and a translation of 1 to 3 finite numbers.</source>
      <translation>Za transformaciju su potrebne kvadratna matrica i translacija od 1 do 3 konačna broja.</translation>
    </message>
    <message>
      <source>The points have the shape {shape}. Give an array of the shape (n, {dimension}).</source>
      <translation>Niz tačaka ima oblik {shape}. Zadajte niz oblika (n, {dimension}).</translation>
    </message>
    <message>
      <source>The transformation flattens the points and has no inverse. Fit it the other way round.</source>
      <translation>Transformacija spljoštava tačke i nema inverznu. Odredite je u suprotnom smeru.</translation>
    </message>
    <message>
      <source>Give three finite angles, and a scale difference above -1000000 ppm.</source>
      <translation>Zadajte tri konačna ugla i promenu razmere veću od -1000000 ppm.</translation>
    </message>
    <message>
      <source>Displacement in x</source>
      <translation>Pomeranje po x</translation>
    </message>
    <message>
      <source>Displacement in y</source>
      <translation>Pomeranje po y</translation>
    </message>
    <message>
      <source>Displacement in z</source>
      <translation>Pomeranje po z</translation>
    </message>
    <message>
      <source>Displacement</source>
      <translation>Pomeranje</translation>
    </message>
    <message>
      <source>Sigma of dx</source>
      <translation>Sigma dx</translation>
    </message>
    <message>
      <source>Sigma of dy</source>
      <translation>Sigma dy</translation>
    </message>
    <message>
      <source>Sigma of dz</source>
      <translation>Sigma dz</translation>
    </message>
    <message>
      <source>Smallest detectable displacement</source>
      <translation>Najmanje pomeranje koje se može otkriti</translation>
    </message>
    <message>
      <source>Unstable (1 = yes)</source>
      <translation>Nestabilna (1 = da)</translation>
    </message>
    <message>
      <source>Removed at step</source>
      <translation>Odbačena u koraku</translation>
    </message>
    <message>
      <source>Redundancy</source>
      <translation>Redundantnost</translation>
    </message>
    <message>
      <source>Date of the epoch</source>
      <translation>Vreme epohe</translation>
    </message>
    <message>
      <source>Shown until</source>
      <translation>Prikazuje se do</translation>
    </message>
    <message>
      <source>Velocity in x</source>
      <translation>Brzina po x</translation>
    </message>
    <message>
      <source>Velocity in y</source>
      <translation>Brzina po y</translation>
    </message>
    <message>
      <source>Velocity in z</source>
      <translation>Brzina po z</translation>
    </message>
    <message>
      <source>Velocity</source>
      <translation>Brzina</translation>
    </message>
    <message>
      <source>Sigma of vx</source>
      <translation>Sigma vx</translation>
    </message>
    <message>
      <source>Sigma of vy</source>
      <translation>Sigma vy</translation>
    </message>
    <message>
      <source>Sigma of vz</source>
      <translation>Sigma vz</translation>
    </message>
    <message>
      <source>{unit}/year</source>
      <translation>{unit}/god.</translation>
    </message>
    <message>
      <source>Significant velocity (1 = yes)</source>
      <translation>Značajna brzina (1 = da)</translation>
    </message>
    <message>
      <source>First unstable epoch</source>
      <translation>Prva nestabilna epoha</translation>
    </message>
    <message>
      <source>Steady rate (1 = yes)</source>
      <translation>Ravnomerno kretanje (1 = da)</translation>
    </message>
    <message>
      <source>Kind of movement</source>
      <translation>Vrsta kretanja</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Status</translation>
    </message>
    <message>
      <source>Sigma of transformed x</source>
      <translation>Sigma transformisanog x</translation>
    </message>
    <message>
      <source>Sigma of transformed y</source>
      <translation>Sigma transformisanog y</translation>
    </message>
    <message>
      <source>Sigma of transformed z</source>
      <translation>Sigma transformisanog z</translation>
    </message>
    <message>
      <source>Ellipse: major semi-axis</source>
      <translation>Elipsa: velika poluosa</translation>
    </message>
    <message>
      <source>Ellipse: minor semi-axis</source>
      <translation>Elipsa: mala poluosa</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>Azimut</translation>
    </message>
    <message>
      <source>Ellipse: azimuth</source>
      <translation>Elipsa: azimut</translation>
    </message>
    <message>
      <source>Test statistic</source>
      <translation>Test statistika</translation>
    </message>
    <message>
      <source>Critical value</source>
      <translation>Kritična vrednost</translation>
    </message>
    <message>
      <source>Used in the fit (1 = yes)</source>
      <translation>U uklapanju (1 = da)</translation>
    </message>
    <message>
      <source>Datum point (1 = yes)</source>
      <translation>Datumska tačka (1 = da)</translation>
    </message>
    <message>
      <source>Rotation {name}, coordinate frame</source>
      <translation>Rotacija {name}, koordinatni okvir</translation>
    </message>
    <message>
      <source>Shear angle</source>
      <translation>Ugao smicanja</translation>
    </message>
    <message>
      <source>No global test: it needs a fit weighted by sigmas, with redundancy.</source>
      <translation>Nema globalnog testa: za njega je potrebno uklapanje sa težinama iz sigmi i sa suvišnim merenjima.</translation>
    </message>
    <message>
      <source>Global test passed: vᵀPv = {statistic} is within the critical value {critical}.</source>
      <translation>Globalni test je zadovoljen: vᵀPv = {statistic} ne prelazi kritičnu vrednost {critical}.</translation>
    </message>
    <message>
      <source>Global test failed: vᵀPv = {statistic} exceeds the critical value {critical}.</source>
      <translation>Globalni test nije zadovoljen: vᵀPv = {statistic} prelazi kritičnu vrednost {critical}.</translation>
    </message>
    <message>
      <source>Model: {model}. Method: {method}.</source>
      <translation>Model: {model}. Metoda: {method}.</translation>
    </message>
    <message>
      <source>Only heights are tested, not the position in plan.</source>
      <translation>Testiraju se samo visine, a ne horizontalni položaj.</translation>
    </message>
    <message>
      <source>Only the position in plan is tested, not heights.</source>
      <translation>Testira se samo horizontalni položaj, a ne visine.</translation>
    </message>
    <message>
      <source>steady rate</source>
      <translation>ravnomerno</translation>
    </message>
    <message>
      <source>jump</source>
      <translation>skok</translation>
    </message>
    <message>
      <source>acceleration</source>
      <translation>ubrzanje</translation>
    </message>
    <message>
      <source>irregular</source>
      <translation>nepravilno</translation>
    </message>
    <message>
      <source>The datum of all epochs: {ids}.</source>
      <translation>Datumske tačke svih epoha: {ids}.</translation>
    </message>
    <message>
      <source>{id}: {speed} ({trend}), first unstable in {epoch}.</source>
      <translation>{id}: {speed} ({trend}), prvi put nestabilna u epohi {epoch}.</translation>
    </message>
    <message>
      <source>{size} mm/year</source>
      <translation>{size} mm/god.</translation>
    </message>
    <message>
      <source>Sigma0: {sigma0}. RMS: {rms}. Degrees of freedom: {freedom}.</source>
      <translation>Sigma0: {sigma0}. RMS: {rms}. Broj stepeni slobode: {freedom}.</translation>
    </message>
    <message>
      <source>Removal {step}: {id}, statistic {statistic} against {critical}, final displacement {size}.</source>
      <translation>Odbacivanje {step}: {id}, statistika {statistic} prema {critical}, konačno pomeranje {size}.</translation>
    </message>
    <message>
      <source>The other {count} removals are in the field removed_at of the displacements.</source>
      <translation>Ostala odbacivanja ({count}) nalaze se u polju removed_at sloja pomeranja.</translation>
    </message>
    <message>
      <source>Unstable points ({count}): {ids}.</source>
      <translation>Nestabilne tačke ({count}): {ids}.</translation>
    </message>
    <message>
      <source>Untested points ({count}): {ids}.</source>
      <translation>Netestirane tačke ({count}): {ids}.</translation>
    </message>
    <message>
      <source>Unstable points</source>
      <translation>Nestabilne tačke</translation>
    </message>
    <message>
      <source>Other points</source>
      <translation>Ostale tačke</translation>
    </message>
    <message>
      <source>Keep labels off the arrows</source>
      <translation>Natpisi ne prekrivaju strelice</translation>
    </message>
    <message>
      <source>{size}, exaggerated {factor} times</source>
      <translation>{size}, uvećanje {factor}×</translation>
    </message>
    <message>
      <source>{size} north–south, exaggerated {factor} times</source>
      <translation>{size} sever–jug, uvećanje {factor}×</translation>
    </message>
    <message>
      <source>{size} east–west</source>
      <translation>{size} istok–zapad</translation>
    </message>
    <message>
      <source>Reference arrow, east–west</source>
      <translation>Razmerna strelica, istok–zapad</translation>
    </message>
    <message>
      <source>Reference arrow</source>
      <translation>Razmerna strelica</translation>
    </message>
    <message>
      <source>No matching point</source>
      <translation>Bez odgovarajuće tačke</translation>
    </message>
    <message>
      <source>Hollow: object point, not datum</source>
      <translation>Prazno: tačka na objektu, nije datumska</translation>
    </message>
    <message>
      <source>Jump or acceleration</source>
      <translation>Skok ili ubrzanje</translation>
    </message>
    <message>
      <source>Up</source>
      <translation>Izdizanje</translation>
    </message>
    <message>
      <source>Down</source>
      <translation>Sleganje</translation>
    </message>
    <message>
      <source>Towards +Z</source>
      <translation>Ka +Z</translation>
    </message>
    <message>
      <source>Towards −Z</source>
      <translation>Ka −Z</translation>
    </message>
    <message>
      <source>Confidence ellipse</source>
      <translation>Elipsa poverenja</translation>
    </message>
    <message>
      <source>Too long, cut short</source>
      <translation>Predugačka, skraćena</translation>
    </message>
    <message>
      <source>Unstable</source>
      <translation>Nestabilna</translation>
    </message>
    <message>
      <source>Stable</source>
      <translation>Stabilna</translation>
    </message>
    <message>
      <source>Untested</source>
      <translation>Netestirana</translation>
    </message>
    <message>
      <source>{size} mm</source>
      <translation>{size} mm</translation>
    </message>
    <message>
      <source>The smallest movement that the test reliably finds is between {low} and {high} mm, depending on the point.</source>
      <translation>Najmanje pomeranje koje test pouzdano otkriva iznosi od {low} do {high} mm, zavisno od tačke.</translation>
    </message>
    <message>
      <source>Features with no partner in the other layer: {count}.</source>
      <translation>Objekata bez para u drugom sloju: {count}.</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parametri</translation>
    </message>
    <message>
      <source>Quality of the fit</source>
      <translation>Kvalitet uklapanja</translation>
    </message>
    <message>
      <source>Steps of the search</source>
      <translation>Koraci traženja</translation>
    </message>
    <message>
      <source>Unmatched points</source>
      <translation>Neuparene tačke</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Parametar</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Vrednost</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Standardna devijacija</translation>
    </message>
    <message>
      <source>Standard deviations are scaled by sigma0. The translation is that of the coordinates' origin: far from the points it is uncertain and strongly correlated, which does not harm the transformed points.</source>
      <translation>Standardne devijacije su pomnožene sa sigma0. Translacija se odnosi na koordinatni početak: daleko od tačaka ona je nesigurna i jako korelisana, što ne šteti transformisanim tačkama.</translation>
    </message>
    <message>
      <source>Correlations</source>
      <translation>Korelacije</translation>
    </message>
    <message>
      <source>v are the residuals of the n points in the fit, P their weights, and u the number of parameters. In a fit weighted by sigmas, sigma0 has no unit and should be near 1; otherwise it is a length in the target's unit.</source>
      <translation>v su popravke n tačaka u uklapanju, P njihove težine, a u broj parametara. Kada su težine određene iz sigmi, sigma0 nema jedinicu i treba da bude blizu 1; inače je to dužina u jedinici ciljnog sistema.</translation>
    </message>
    <message>
      <source>The search chose the group of points that agrees best, and left out all the others at once. The figures are from the last fit.</source>
      <translation>Izabrana je grupa tačaka koje se najbolje slažu, a sve ostale su odbačene odjednom. Vrednosti su iz poslednjeg uklapanja.</translation>
    </message>
    <message>
      <source>Each step removed the largest displacement with d ≥ 2·σP of the later epoch, and repeated the unweighted fit.</source>
      <translation>U svakom koraku odbačena je tačka sa najvećim pomeranjem d ≥ 2·σP kontrolne epohe i ponovljeno je uklapanje bez težina.</translation>
    </message>
    <message>
      <source>Each step removed the point with the largest test statistic above its critical value, and repeated the fit.</source>
      <translation>U svakom koraku odbačena je tačka sa najvećom test statistikom iznad kritične vrednosti i ponovljeno je uklapanje.</translation>
    </message>
    <message>
      <source>There was no search: all datum points carry the fit.</source>
      <translation>Traženja nije bilo: sve datumske tačke ulaze u uklapanje.</translation>
    </message>
    <message>
      <source>No point was removed.</source>
      <translation>Nijedna tačka nije odbačena.</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Korak</translation>
    </message>
    <message>
      <source>Role</source>
      <translation>Uloga</translation>
    </message>
    <message>
      <source>r is the redundancy: the share of a point's error that shows in its residual. MDD is the smallest displacement that the test finds with 80 % power. A stable point may have moved by less.</source>
      <translation>r je redundantnost: deo greške tačke koji se vidi u njenoj popravci. MDD je najmanje pomeranje koje se otkriva uz moć testa od 80 %. Stabilna tačka se mogla pomeriti za manji iznos.</translation>
    </message>
    <message>
      <source>Unmatched in “{layer}” ({count}): {ids}.</source>
      <translation>Neuparene u sloju „{layer}“ ({count}): {ids}.</translation>
    </message>
    <message>
      <source>Movements and confidence ellipses are enlarged {factor} times. Datum points are filled, object points hollow.</source>
      <translation>Pomeranja i elipse poverenja uvećani su {factor}×. Datumske tačke su popunjene, a tačke na objektu prazne.</translation>
    </message>
    <message>
      <source>A bar above or below a point is its rise or fall.</source>
      <translation>Stubić iznad ili ispod tačke prikazuje njeno izdizanje ili sleganje.</translation>
    </message>
    <message>
      <source>A dashed arrow is cut short.</source>
      <translation>Isprekidana strelica je skraćena.</translation>
    </message>
    <message>
      <source>stable</source>
      <translation>stabilna</translation>
    </message>
    <message>
      <source>unstable</source>
      <translation>nestabilna</translation>
    </message>
    <message>
      <source>untested</source>
      <translation>netestirana</translation>
    </message>
    <message>
      <source>Written by Helmert {version} for QGIS on {date}.</source>
      <translation>Izrađeno dodatkom Helmert {version} za QGIS, {date}.</translation>
    </message>
    <message>
      <source>Unstable points: {count} of {total}.</source>
      <translation>Nestabilne tačke: {count} od {total}.</translation>
    </message>
    <message>
      <source>No point could be tested.</source>
      <translation>Nijedna tačka nije mogla da se testira.</translation>
    </message>
    <message>
      <source>No movement was found. Points tested: {count}.</source>
      <translation>Pomeranje nije utvrđeno. Testirano tačaka: {count}.</translation>
    </message>
    <message>
      <source>Points that could not be tested: {count}.</source>
      <translation>Tačke koje nisu mogle da se testiraju: {count}.</translation>
    </message>
    <message>
      <source>Warnings: {count}. Read them before you rely on this result.</source>
      <translation>Upozorenja: {count}. Pročitajte ih pre nego što se oslonite na ovaj rezultat.</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Sloj</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>KRS</translation>
    </message>
    <message>
      <source>Features</source>
      <translation>Objekti</translation>
    </message>
    <message>
      <source>Sigmas</source>
      <translation>Sigme</translation>
    </message>
    <message>
      <source>All common points</source>
      <translation>Sve identične tačke</translation>
    </message>
    <message>
      <source>Weight field</source>
      <translation>Polje težine</translation>
    </message>
    <message>
      <source>The coordinates have no CRS. Figures in mm take them as metres.</source>
      <translation>Koordinate nemaju KRS. Za vrednosti u mm uzima se da su u metrima.</translation>
    </message>
    <message>
      <source>Inputs and settings</source>
      <translation>Ulazni podaci i podešavanja</translation>
    </message>
    <message>
      <source>A displacement is the transformed source (the later epoch) minus the target (the reference epoch).</source>
      <translation>Pomeranje je transformisani položaj iz polaznog sistema (kontrolna epoha) minus položaj u ciljnom sistemu (nulta epoha).</translation>
    </message>
    <message>
      <source>The parameters are geocentric, in metres. Displacements are east, north and up, and azimuths run clockwise from true north.</source>
      <translation>Parametri su geocentrični, u metrima. Pomeranja su data ka istoku, severu i naviše, a azimuti se mere od geografskog severa u smeru kazaljke na satu.</translation>
    </message>
    <message>
      <source>x is the first map axis (easting) and y the second. Azimuths run clockwise from grid north. Translations are in the target's unit.</source>
      <translation>x je prva osa karte (istok), a y druga. Azimuti se mere od severa koordinatne mreže u smeru kazaljke na satu. Translacije su u jedinici ciljnog sistema.</translation>
    </message>
    <message>
      <source>A positive rotation turns the points counter-clockwise.</source>
      <translation>Pozitivna rotacija okreće tačke suprotno kazaljci na satu.</translation>
    </message>
    <message>
      <source>The equation takes the position-vector angles. With the coordinate-frame angles, use the transposed rotation matrix.</source>
      <translation>Jednačina važi za uglove po konvenciji vektora položaja (Position Vector). Za uglove po konvenciji koordinatnog okvira (Coordinate Frame) koristite transponovanu matricu rotacije.</translation>
    </message>
    <message>
      <source>target ≈ M · source + t</source>
      <translation>ciljni ≈ M · polazni + t</translation>
    </message>
    <message>
      <source>Only {shown} of {total} are shown here, the most important first. The output layers hold them all.</source>
      <translation>Ovde je prikazano samo {shown} od {total}, počev od najvažnijih. Izlazni slojevi sadrže sve.</translation>
    </message>
    <message>
      <source>object</source>
      <translation>objekat</translation>
    </message>
    <message>
      <source>removed</source>
      <translation>odbačena</translation>
    </message>
    <message>
      <source>in the fit</source>
      <translation>korišćena</translation>
    </message>
    <message>
      <source>None.</source>
      <translation>Nema.</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Upozorenja</translation>
    </message>
    <message>
      <source>Epochs: {count}, from {first} to {last}.</source>
      <translation>Epohe: {count}, od {first} do {last}.</translation>
    </message>
    <message>
      <source>A velocity is the slope of a straight line through a point's positions. Its standard deviation follows from the sigmas, and allows for the errors that all displacements share with the reference epoch.</source>
      <translation>Brzina je nagib prave kroz položaje tačke. Njena standardna devijacija sledi iz sigmi i uzima u obzir greške nulte epohe, zajedničke svim pomeranjima.</translation>
    </message>
    <message>
      <source>Epochs</source>
      <translation>Epohe</translation>
    </message>
    <message>
      <source>Displacement against time</source>
      <translation>Pomeranje tokom vremena</translation>
    </message>
    <message>
      <source>passed</source>
      <translation>zadovoljen</translation>
    </message>
    <message>
      <source>failed</source>
      <translation>nije zadovoljen</translation>
    </message>
    <message>
      <source>Global test</source>
      <translation>Globalni test</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>Trend</translation>
    </message>
    <message>
      <source>First unstable</source>
      <translation>Nestab. od</translation>
    </message>
    <message>
      <source>Velocities and their standard deviations are in mm a year. Where the trend is not a steady rate, the velocity is only a mean.</source>
      <translation>Brzine i njihove standardne devijacije date su u mm godišnje. Gde kretanje nije ravnomerno, brzina je samo srednja vrednost.</translation>
    </message>
    <message>
      <source>The band is each displacement's confidence interval at {level} %.</source>
      <translation>Pojas je interval poverenja svakog pomeranja za verovatnoću {level} %.</translation>
    </message>
    <message>
      <source>The style was not saved with {path}: {reason}</source>
      <translation>Stil nije sačuvan uz {path}: {reason}</translation>
    </message>
    <message>
      <source>“{layer}” has no sigma field for heights, so the one for X is used. Give a field for Z if they differ.</source>
      <translation>Sloj „{layer}“ nema polje sigme za visine, pa se koristi ono za X. Ako se razlikuju, zadajte polje za Z.</translation>
    </message>
    <message>
      <source>These points of “{layer}” have no sigma: {ids}. Fill in the field, or give a constant sigma for them to fall back on.</source>
      <translation>Ove tačke sloja „{layer}“ nemaju sigmu: {ids}. Popunite polje ili zadajte konstantnu sigmu koja će za njih važiti.</translation>
    </message>
    <message>
      <source>The sigmas of these points of “{layer}” differ between the axes by more than can be computed with: {ids}. Keep them within a factor of 100000.</source>
      <translation>Sigme ovih tačaka sloja „{layer}“ previše se razlikuju po osama da bi se s njima računalo: {ids}. Njihov odnos ne sme preći 100000.</translation>
    </message>
    <message>
      <source>“{layer}” has no CRS, so its coordinates are taken as metres.</source>
      <translation>Sloj „{layer}“ nema KRS, pa se uzima da su koordinate u metrima.</translation>
    </message>
    <message>
      <source>The sigma field “{field}” of “{layer}” is negative, non-finite or unreadable at: {values}. Give positive numbers, without a unit.</source>
      <translation>Polje sigme „{field}“ sloja „{layer}“ je negativno, nije konačno ili je nečitljivo za: {values}. Zadajte pozitivne brojeve, bez jedinice.</translation>
    </message>
    <message>
      <source>The sigma field “{field}” of “{layer}” is 0 at: {ids}. These coordinates count as free of error. If 0 means unknown, clear it.</source>
      <translation>Polje sigme „{field}“ sloja „{layer}“ je 0 za: {ids}. Smatra se da su te koordinate bez greške. Ako 0 znači nepoznato, obrišite vrednost.</translation>
    </message>
    <message>
      <source>The datum expression {expression} is true for none of the common points. Correct it, or clear it to let all points carry the fit.</source>
      <translation>Izraz za datumske tačke {expression} ne važi ni za jednu identičnu tačku. Ispravite ga ili ga obrišite da bi sve tačke mogle da uđu u uklapanje.</translation>
    </message>
    <message>
      <source>No sigma is given for “{layer}”, so it counts as free of error. If it is not, give its sigma; if it is, give 0.</source>
      <translation>Za sloj „{layer}“ nije zadata sigma, pa se smatra da je bez greške. Ako nije tako, zadajte njegovu sigmu; ako jeste, zadajte 0.</translation>
    </message>
    <message>
      <source>Every common point has exactly the same coordinates in both layers. Check that they are two surveys.</source>
      <translation>Svaka identična tačka ima potpuno iste koordinate u oba sloja. Proverite da li su to dva različita merenja.</translation>
    </message>
    <message>
      <source>The transformed heights are in the target's unit, although the points keep the source's CRS.</source>
      <translation>Transformisane visine su u jedinici ciljnog sistema, iako tačke zadržavaju KRS polaznog sloja.</translation>
    </message>
    <message>
      <source>The coordinates of “{layer}” cannot be the degrees of {crs}, so it is taken as a local grid. Assign its true CRS, or none.</source>
      <translation>Koordinate sloja „{layer}“ ne mogu biti stepeni u {crs}, pa se uzima da je sistem lokalni. Dodelite mu pravi KRS ili nijedan.</translation>
    </message>
    <message>
      <source>A geocentric fit needs a 3D model. Choose one, or switch the geocentric option off.</source>
      <translation>Za geocentrično uklapanje potreban je 3D model. Izaberite ga ili isključite geocentričnu opciju.</translation>
    </message>
    <message>
      <source>“{layer}” is geocentric, so displacements and sigmas are along X, Y and Z. For east, north and up, reproject it to degrees.</source>
      <translation>Sloj „{layer}“ je geocentričan, pa su pomeranja i sigme dati po X, Y i Z. Za istok, sever i visinu reprojektujte ga u stepene.</translation>
    </message>
    <message>
      <source>Lengths in {crs} are {scale} times the true ones here, and so are the displacements. Reproject the layers to a CRS made for surveying.</source>
      <translation>Odnos dužina u {crs} prema stvarnim ovde iznosi {scale}, što važi i za pomeranja. Reprojektujte slojeve u KRS namenjen premeru.</translation>
    </message>
    <message>
      <source>“{layer}” is in degrees ({crs}), where a plane model has no meaning. Reproject it to a projected CRS, or choose a 3D model. If it is really a local grid, clear its CRS.</source>
      <translation>Sloj „{layer}“ je u stepenima ({crs}), gde model u ravni nema smisla. Reprojektujte ga u KRS u projekciji ili izaberite 3D model. Ako je to zapravo lokalni sistem, uklonite mu KRS.</translation>
    </message>
    <message>
      <source>“{layer}” is geocentric ({crs}), so its X, Y and Z are not plan and height. Choose a 3D model.</source>
      <translation>Sloj „{layer}“ je geocentričan ({crs}), pa njegovi X, Y i Z nisu horizontalni položaj i visina. Izaberite 3D model.</translation>
    </message>
    <message>
      <source>“{layer}” has no CRS, so it has no ellipsoid. Assign its CRS, or switch the geocentric option off.</source>
      <translation>Sloj „{layer}“ nema KRS, pa ni elipsoid. Dodelite mu KRS ili isključite geocentričnu opciju.</translation>
    </message>
    <message>
      <source>“{layer}” has heights in another unit than its plan coordinates ({crs}). Switch the geocentric option on.</source>
      <translation>Sloj „{layer}“ ima visine u drugoj jedinici nego horizontalne koordinate ({crs}). Uključite geocentričnu opciju.</translation>
    </message>
    <message>
      <source>“{layer}” ({crs}) is converted to geocentric coordinates on its own ellipsoid, with Z as ellipsoidal height.</source>
      <translation>Sloj „{layer}“ ({crs}) preračunava se u geocentrične koordinate na svom elipsoidu, sa Z kao elipsoidnom visinom.</translation>
    </message>
    <message>
      <source>The layers differ in CRS ({source} and {target}). Neither is reprojected: the fit is the mapping between them.</source>
      <translation>Slojevi imaju različite KRS-ove ({source} i {target}). Nijedan se ne reprojektuje: samo uklapanje je preslikavanje između njih.</translation>
    </message>
    <message>
      <source>The layers differ in unit: one source unit is {ratio} target units. The scale includes this factor, in models with a fixed scale too. A coordinate that the model does not work on keeps its old unit.</source>
      <translation>Slojevi imaju različite jedinice: odnos polazne jedinice prema ciljnoj je {ratio}. Razmera sadrži taj faktor, čak i u modelima sa fiksiranom razmerom. Koordinata na koju model ne deluje zadržava staru jedinicu.</translation>
    </message>
    <message>
      <source>These points of “{layer}” have no Z, which the model needs: {ids}. Give them heights with “Set Z value”, leave them out, or choose a 2D model.</source>
      <translation>Ove tačke sloja „{layer}“ nemaju Z, koje je potrebno modelu: {ids}. Dodelite im visine algoritmom „Set Z value“, izostavite ih ili izaberite 2D model.</translation>
    </message>
    <message>
      <source>These points of “{layer}” lie outside its CRS {crs}: {ids}. Check the CRS and the order of the axes.</source>
      <translation>Ove tačke sloja „{layer}“ leže van oblasti njegovog KRS-a {crs}: {ids}. Proverite KRS i redosled osa.</translation>
    </message>
    <message>
      <source>The coordinates of “{layer}” look like degrees. If they are, assign their CRS: taken as lengths they give wrong results.</source>
      <translation>Koordinate sloja „{layer}“ liče na stepene. Ako to jesu, dodelite njihov KRS: uzete kao dužine daju pogrešne rezultate.</translation>
    </message>
    <message>
      <source>The epoch “{value}” is no readable date. Write it as 2024-03-31, or as a decimal year such as 2024.25.</source>
      <translation>Epoha „{value}“ se ne može pročitati kao vremenski podatak. Napišite je kao 2024-03-31 ili kao decimalnu godinu, npr. 2024.25.</translation>
    </message>
    <message>
      <source>The epoch “{value}” is ambiguous: it can be read as two different dates. Write it as 2024-03-31.</source>
      <translation>Epoha „{value}“ je dvosmislena: može se pročitati kao dva različita dana. Napišite je kao 2024-03-31.</translation>
    </message>
    <message>
      <source>Cannot write {path}: its folder does not exist. Create it, or choose another.</source>
      <translation>Nije moguće upisati {path}: fascikla ne postoji. Napravite je ili izaberite drugu.</translation>
    </message>
    <message>
      <source>Cannot write {path}: it is a folder. Give a file name.</source>
      <translation>Nije moguće upisati {path}: to je fascikla. Zadajte naziv datoteke.</translation>
    </message>
    <message>
      <source>Cannot write {path}: permission is denied. Choose another place.</source>
      <translation>Nije moguće upisati {path}: pristup je odbijen. Izaberite drugo mesto.</translation>
    </message>
    <message>
      <source>The field {old} is written as {new}, because its name is taken.</source>
      <translation>Polje {old} se upisuje kao {new}, jer je njegov naziv zauzet.</translation>
    </message>
    <message>
      <source>QGIS cannot read a CRS in the parameter file. Run the fit again.</source>
      <translation>QGIS ne može da pročita KRS u datoteci parametara. Ponovite uklapanje.</translation>
    </message>
    <message>
      <source>no CRS</source>
      <translation>bez KRS-a</translation>
    </message>
    <message>
      <source>The CRS {crs} cannot be converted to geocentric coordinates. Reproject the layer to degrees on its own datum.</source>
      <translation>KRS {crs} se ne može preračunati u geocentrične koordinate. Reprojektujte sloj u stepene u njegovom geodetskom datumu.</translation>
    </message>
    <message>
      <source>Points with no height cannot be written to {path} beside points with one. Save to a GeoPackage.</source>
      <translation>Tačke bez visine ne mogu se upisati u {path} zajedno sa tačkama koje je imaju. Sačuvajte u GeoPackage.</translation>
    </message>
    <message>
      <source>Duplicate IDs in “{layer}”: {ids}. Give each point its own ID, or select one feature of each.</source>
      <translation>Ponovljene oznake u sloju „{layer}“: {ids}. Dajte svakoj tački sopstvenu oznaku ili izaberite po jedan objekat za svaku.</translation>
    </message>
    <message>
      <source>The file cannot be read as {encoding}. Give its true ENCODING, or save it again as UTF-8.</source>
      <translation>Datoteka se ne može pročitati kao {encoding}. Zadajte pravo kodiranje u ENCODING ili je ponovo sačuvajte kao UTF-8.</translation>
    </message>
    <message>
      <source>The file does not state its encoding, and {encoding} was assumed. Line {line} then reads “{text}”. If its letters are wrong, set ENCODING.</source>
      <translation>Datoteka ne navodi svoje kodiranje, pa je pretpostavljeno {encoding}. Red {line} tada glasi „{text}“. Ako su slova pogrešna, zadajte ENCODING.</translation>
    </message>
    <message>
      <source>The points in these lines have no height, and get none: {lines}.</source>
      <translation>Tačke u ovim redovima nemaju visinu i ne dobijaju je: {lines}.</translation>
    </message>
    <message>
      <source>Cannot read {path}: {reason}. Check the path, and close any program that uses the file.</source>
      <translation>Nije moguće pročitati {path}: {reason}. Proverite putanju i zatvorite programe koji koriste datoteku.</translation>
    </message>
    <message>
      <source>The list was read from the sheet “{sheet}”.</source>
      <translation>Spisak je pročitan sa lista „{sheet}“.</translation>
    </message>
    <message>
      <source>spaces</source>
      <translation>razmaci</translation>
    </message>
    <message>
      <source>tabs</source>
      <translation>tabulatori</translation>
    </message>
    <message>
      <source>The encoding is {encoding}. Columns are separated by {separator}.</source>
      <translation>Kodiranje: {encoding}. Razdvajanje kolona: {separator}.</translation>
    </message>
    <message>
      <source>east (x)</source>
      <translation>istok (x)</translation>
    </message>
    <message>
      <source>north (y)</source>
      <translation>sever (y)</translation>
    </message>
    <message>
      <source>height (z)</source>
      <translation>visina (z)</translation>
    </message>
    <message>
      <source>attribute</source>
      <translation>atribut</translation>
    </message>
    <message>
      <source>The columns were read as: {columns}.</source>
      <translation>Kolone su pročitane kao: {columns}.</translation>
    </message>
    <message>
      <source>Line {line} has “{value}” in column {column}, where a number must be: “{text}”. Correct the value, set COLUMNS, or begin the line with # to leave it out.</source>
      <translation>Red {line} ima „{value}“ u koloni {column}, gde mora biti broj: „{text}“. Ispravite vrednost, zadajte COLUMNS ili započnite red znakom # da biste ga izostavili.</translation>
    </message>
    <message>
      <source>Line {line} has “{value}” and line {other_line} has “{other}”, so a point or comma may mark decimals or thousands. Use one decimal mark throughout.</source>
      <translation>Red {line} ima „{value}“, a red {other_line} ima „{other}“, pa tačka ili zarez mogu odvajati decimale ili hiljade. Svuda koristite isti decimalni znak.</translation>
    </message>
    <message>
      <source>The decimal mark is “{mark}”: “{text}” in line {line} was read as {value}.</source>
      <translation>Decimalni znak je „{mark}“: „{text}“ u redu {line} pročitano je kao {value}.</translation>
    </message>
    <message>
      <source>The standard deviations in {columns} were converted to {unit}, the unit of the coordinates. In the analysis, leave their unit at layer units.</source>
      <translation>Standardne devijacije u {columns} preračunate su u {unit}, jedinicu koordinata. U analizi za njih ostavite jedinice sloja.</translation>
    </message>
    <message>
      <source>The list says {text}, but those values were not converted. The layer's unit is taken as {unit}.</source>
      <translation>U spisku piše {text}, ali te vrednosti nisu preračunate. Kao jedinica sloja uzima se {unit}.</translation>
    </message>
    <message>
      <source>The list has no ID column, so the points were numbered from 1. If it has one, set COLUMNS.</source>
      <translation>Spisak nema kolonu sa oznakama, pa su tačke numerisane od 1. Ako je ima, zadajte COLUMNS.</translation>
    </message>
    <message>
      <source>The ID is missing or repeated in these lines: {lines}.</source>
      <translation>Oznaka nedostaje ili se ponavlja u ovim redovima: {lines}.</translation>
    </message>
    <message>
      <source>Column {east} was assumed to be east and column {north} north. Many countries call north X, and PNEZD files put it first. If this list has them the other way round, set COLUMNS to {swapped}.</source>
      <translation>Pretpostavljeno je da je kolona {east} istok, a kolona {north} sever. U mnogim zemljama sever se označava sa X, a u PNEZD datotekama je prvi. Ako je u ovom spisku obrnuto, postavite COLUMNS na {swapped}.</translation>
    </message>
    <message>
      <source>COLUMNS is “{columns}”, but it must name x and y once each, and the list has {count} columns. Write one of id, x, y, z, sx, sy, sz or - for each column, such as id,y,x,z.</source>
      <translation>COLUMNS je „{columns}“, a mora da navede x i y po jednom; broj kolona u spisku je {count}. Za svaku kolonu upišite jedno od id, x, y, z, sx, sy, sz ili -, npr. id,y,x,z.</translation>
    </message>
    <message>
      <source>Column 4 was read as the height. If it is a code or a standard deviation, set COLUMNS.</source>
      <translation>Kolona 4 je pročitana kao visina. Ako je to kod ili standardna devijacija, zadajte COLUMNS.</translation>
    </message>
    <message>
      <source>The file is too large for a coordinate list. The limits are {size} MB, {lines} lines, {columns} columns and {length} characters in a line. Split the file, or load it with QGIS's Data Source Manager.</source>
      <translation>Datoteka je prevelika za spisak koordinata. Ograničenja: veličina {size} MB, broj redova {lines}, kolona {columns}, znakova u redu {length}. Podelite datoteku ili je učitajte kroz „Data Source Manager“ u QGIS-u.</translation>
    </message>
    <message>
      <source>The file is damaged, or is neither text nor an xlsx workbook. Save it again as CSV or xlsx.</source>
      <translation>Datoteka je oštećena ili nije ni tekst ni xlsx radna sveska. Sačuvajte je ponovo kao CSV ili xlsx.</translation>
    </message>
    <message>
      <source>Line {line} does not fit the columns of the list: “{text}”. Look for a missing value or a stray separator. If the line is not a point, delete it or begin it with #.</source>
      <translation>Red {line} ne odgovara kolonama spiska: „{text}“. Potražite vrednost koja nedostaje ili suvišan znak za razdvajanje. Ako red nije tačka, obrišite ga ili ga započnite znakom #.</translation>
    </message>
    <message>
      <source>Line {line} does not show for certain which column is which: “{text}”. Give the columns in order in COLUMNS, such as id,x,y,z,sx,sy, where x is east, y is north and - is any other column.</source>
      <translation>Iz reda {line} se ne vidi pouzdano koja je kolona koja: „{text}“. Zadajte redosled kolona u COLUMNS, npr. id,x,y,z,sx,sy, gde je x istok, y sever, a - bilo koja druga kolona.</translation>
    </message>
    <message>
      <source>These lines give points far from all others. Check their values: {lines}.</source>
      <translation>Ovi redovi daju tačke daleko od svih ostalih. Proverite njihove vrednosti: {lines}.</translation>
    </message>
    <message>
      <source>The file holds no points. A list needs one line a point, such as 101;5000.12;7000.34.</source>
      <translation>Datoteka ne sadrži tačke. Spisak mora imati po jedan red za svaku tačku, npr. 101;5000.12;7000.34.</translation>
    </message>
    <message>
      <source>These lines were not read as points: {lines}.</source>
      <translation>Ovi redovi nisu pročitani kao tačke: {lines}.</translation>
    </message>
    <message>
      <source>The workbook has no data on a sheet named “{sheet}”. Set SHEET to one of these: {sheets}.</source>
      <translation>Radna sveska nema podatke na listu pod nazivom „{sheet}“. Postavite SHEET na jedan od ovih: {sheets}.</translation>
    </message>
    <message>
      <source>Only the sheet “{sheet}” was read. To read another, set SHEET to one of these: {sheets}.</source>
      <translation>Pročitan je samo list „{sheet}“. Da biste pročitali drugi, postavite SHEET na jedan od ovih: {sheets}.</translation>
    </message>
    <message>
      <source>The layer is in {given}, but the transformation starts from {expected}. Check the layer's CRS and the direction.</source>
      <translation>Sistem sloja je {given}, a polazni sistem transformacije je {expected}. Proverite KRS sloja i smer.</translation>
    </message>
    <message>
      <source>The transformation ends on the datum of {expected}, and {given} has another. Leave the CRS empty, and reproject the result.</source>
      <translation>Transformacija vodi u geodetski datum sistema {expected}, a {given} ima drugi. Ostavite KRS prazan i reprojektujte rezultat.</translation>
    </message>
    <message>
      <source>No CRS of the result is given, so it stays on the ellipsoid of {crs} and is labelled so. Give the CRS of the new datum.</source>
      <translation>KRS rezultata nije zadat, pa rezultat ostaje na elipsoidu sistema {crs} i tako je označen. Zadajte KRS novog geodetskog datuma.</translation>
    </message>
    <message>
      <source>The layer has no CRS, so its coordinates are taken as geocentric X, Y and Z.</source>
      <translation>Sloj nema KRS, pa se njegove koordinate uzimaju kao geocentrične X, Y i Z.</translation>
    </message>
    <message>
      <source>{layer}, epoch {epoch}</source>
      <translation>{layer}, epoha {epoch}</translation>
    </message>
    <message>
      <source>The epochs {epochs} are read as decimal years. If they are months, the velocities are wrong: write them as 2024-03.</source>
      <translation>Epohe {epochs} čitaju se kao decimalne godine. Ako su to meseci, brzine su pogrešne: napišite ih kao 2024-03.</translation>
    </message>
    <message>
      <source>Epochs ({count}): {epochs}. The reference is {reference}.</source>
      <translation>Epohe ({count}): {epochs}. Nulta epoha je {reference}.</translation>
    </message>
    <message>
      <source>The datum expression changes between epochs for these points: {ids}. Its value in the reference epoch holds for all.</source>
      <translation>Za ove tačke izraz za datumske tačke menja vrednost između epoha: {ids}. Za sve važi vrednost iz nulte epohe.</translation>
    </message>
    <message>
      <source>These points are not in the reference epoch, so they are counted from their own first epoch and never carry the datum: {ids}.</source>
      <translation>Ovih tačaka nema u nultoj epohi, pa se računaju od svoje prve epohe i nikada nisu datumske: {ids}.</translation>
    </message>
    <message>
      <source>These features have no epoch in the field “{field}”: {ids}. Fill it in, or leave them out.</source>
      <translation>Ovi objekti nemaju epohu u polju „{field}“: {ids}. Upišite je ili ih izostavite.</translation>
    </message>
    <message>
      <source>The field “{field}” holds a single epoch at most ({value}), and a series needs two or more. Merge the epochs into one layer, or choose another field.</source>
      <translation>Polje „{field}“ sadrži najviše jednu epohu ({value}), a za seriju su potrebne bar dve. Spojite epohe u jedan sloj ili izaberite drugo polje.</translation>
    </message>
    <message>
      <source>There is no single epoch “{value}”. Choose one of: {names}.</source>
      <translation>„{value}“ ne određuje tačno jednu epohu. Izaberite jednu od: {names}.</translation>
    </message>
    <message>
      <source>A series needs a positive sigma in every epoch, and these points have 0: {ids}. Give their true sigma, however small.</source>
      <translation>Serija zahteva pozitivnu sigmu u svakoj epohi, a ove tačke imaju 0: {ids}. Zadajte njihovu stvarnu sigmu, ma koliko mala bila.</translation>
    </message>
    <message>
      <source>“{layer}” has no features. Check its filter and its selection.</source>
      <translation>Sloj „{layer}“ nema objekata. Proverite njegov filter i izbor.</translation>
    </message>
    <message>
      <source>No ID is in both layers. “{source}” has {source_ids}; “{target}” has {target_ids}. Check the two ID fields.</source>
      <translation>Nijedna oznaka se ne javlja u oba sloja. „{source}“ ima {source_ids}; „{target}“ ima {target_ids}. Proverite oba polja sa oznakama.</translation>
    </message>
    <message>
      <source>Common points: {count}.</source>
      <translation>Identičnih tačaka: {count}.</translation>
    </message>
    <message>
      <source>Matched ignoring case, outer spaces and leading zeros: {pairs}.</source>
      <translation>Upareno bez obzira na velika i mala slova, spoljne razmake i vodeće nule: {pairs}.</translation>
    </message>
    <message>
      <source>Near misses, which were not matched: {pairs}. If they are the same points, spell their IDs alike.</source>
      <translation>Slične oznake koje nisu uparene: {pairs}. Ako su to iste tačke, napišite njihove oznake jednako.</translation>
    </message>
    <message>
      <source>Features of “{layer}” with a NULL or empty ID ({count}), by feature number: {ids}. They take no part in the fit.</source>
      <translation>Objekti sloja „{layer}“ čija je oznaka NULL ili prazna ({count}), po broju objekta: {ids}. Ne ulaze u uklapanje.</translation>
    </message>
    <message>
      <source>Features of “{layer}” with an empty geometry ({count}): {ids}. They take no part in the fit.</source>
      <translation>Objekti sloja „{layer}“ sa praznom geometrijom ({count}): {ids}. Ne ulaze u uklapanje.</translation>
    </message>
    <message>
      <source>These points of “{layer}” are coincident: {ids}. If one point has two IDs, it counts twice in the fit.</source>
      <translation>Ove tačke sloja „{layer}“ se poklapaju: {ids}. Ako jedna tačka ima dve oznake, u uklapanju se računa dvaput.</translation>
    </message>
    <message>
      <source>“{layer}” is a table with no geometry. Make points of it with “Import coordinate list” (helmert:import).</source>
      <translation>„{layer}“ je tabela bez geometrije. Napravite od nje tačke algoritmom „Uvezi spisak koordinata“ (helmert:import).</translation>
    </message>
    <message>
      <source>“{layer}” has no field “{field}”. Choose one of: {names}.</source>
      <translation>Sloj „{layer}“ nema polje „{field}“. Izaberite jedno od: {names}.</translation>
    </message>
    <message>
      <source>The feature {id} of “{layer}” is not a single point. Use a point layer with one point for each ID.</source>
      <translation>Objekat {id} sloja „{layer}“ nije pojedinačna tačka. Koristite tačkasti sloj sa po jednom tačkom za svaku oznaku.</translation>
    </message>
    <message>
      <source>The datum expression {expression} fails: {reason}. Put field names in double quotes and text in single ones.</source>
      <translation>Izraz za datumske tačke {expression} daje grešku: {reason}. Nazive polja stavite pod dvostruke navodnike, a tekst pod jednostruke.</translation>
    </message>
    <message>
      <source>Cannot write {path}: it came out incomplete. Free some disk space, or choose another place.</source>
      <translation>Nije moguće upisati {path}: datoteka je nepotpuna. Oslobodite prostor na disku ili izaberite drugo mesto.</translation>
    </message>
    <message>
      <source>“{layer}” has new features that are not saved yet. Save its edits first.</source>
      <translation>Sloj „{layer}“ ima nove objekte koji još nisu sačuvani. Prvo sačuvajte izmene.</translation>
    </message>
    <message>
      <source>“{layer}” changed during the run. Run the algorithm again.</source>
      <translation>Sloj „{layer}“ se promenio tokom izvršavanja. Ponovo pokrenite algoritam.</translation>
    </message>
    <message>
      <source>These points have no Z, or lie outside the CRS, and are written without a geometry: {ids}.</source>
      <translation>Ove tačke nemaju Z ili leže van oblasti KRS-a i upisuju se bez geometrije: {ids}.</translation>
    </message>
  </context>
</TS>

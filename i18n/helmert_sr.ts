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
      <source>Add the sigmas that the parameters cause</source>
      <translation>Dodaj sigme koje potiču od parametara</translation>
    </message>
    <message>
      <source>For single points: hm_sx, hm_sy and hm_sz, without the points' own errors.</source>
      <translation>Za pojedinačne tačke: hm_sx, hm_sy i hm_sz, bez sopstvenih grešaka tačaka.</translation>
    </message>
    <message>
      <source>Apply saved transformation to a DXF drawing</source>
      <translation>Primeni sačuvanu transformaciju na DXF crtež</translation>
    </message>
    <message>
      <source>helmert,apply,transform,dxf,cad,drawing,local grid</source>
      <translation>helmert,primeni,transformacija,dxf,cad,crtež,lokalni sistem</translation>
    </message>
    <message>
      <source>Moves a DXF drawing with the parameter file of an earlier fit. Layers, blocks, texts, dimensions, hatches, arcs and colours are kept. The log names every entity that cannot be transformed. This algorithm needs the Python package ezdxf.</source>
      <translation>Transformiše DXF crtež pomoću datoteke parametara ranijeg uklapanja. Slojevi, blokovi, tekstovi, kote, šrafure, lukovi i boje se zadržavaju. U dnevniku se navodi svaki element koji se ne može transformisati. Ovom algoritmu je potreban Python paket ezdxf.</translation>
    </message>
    <message>
      <source>Drawing</source>
      <translation>Crtež</translation>
    </message>
    <message>
      <source>Transformed drawing</source>
      <translation>Transformisani crtež</translation>
    </message>
    <message>
      <source>Apply saved transformation to a raster</source>
      <translation>Primeni sačuvanu transformaciju na raster</translation>
    </message>
    <message>
      <source>helmert,apply,transform,raster,orthophoto,georeference,local grid</source>
      <translation>helmert,primeni,transformacija,raster,ortofoto,georeferenciranje,lokalni sistem</translation>
    </message>
    <message>
      <source>Moves a raster in plan with the parameter file of an earlier fit. An affine transformation changes only the georeferencing. With Hausbrandt's correction, or after a geocentric fit, the raster is resampled. Heights in the cells are not transformed.</source>
      <translation>Transformiše raster u ravni pomoću datoteke parametara ranijeg uklapanja. Afina transformacija menja samo georeferenciranje. Uz Hausbrandtovu korekciju, ili posle geocentričnog uklapanja, raster se preuzorkuje. Visine u ćelijama se ne transformišu.</translation>
    </message>
    <message>
      <source>Input layer</source>
      <translation>Ulazni sloj</translation>
    </message>
    <message>
      <source>Nearest neighbour</source>
      <translation>Najbliži sused</translation>
    </message>
    <message>
      <source>Bilinear</source>
      <translation>Bilinearno</translation>
    </message>
    <message>
      <source>Cubic</source>
      <translation>Kubno</translation>
    </message>
    <message>
      <source>Resampling</source>
      <translation>Preuzorkovanje</translation>
    </message>
    <message>
      <source>Used only where the raster must be resampled. A raster with a colour table takes the nearest cell.</source>
      <translation>Koristi se samo kada se raster mora preuzorkovati. Za raster sa tabelom boja uzima se najbliža ćelija.</translation>
    </message>
    <message>
      <source>Transformed layer</source>
      <translation>Transformisani sloj</translation>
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
      <source>Deformation analysis of two epochs</source>
      <translation>Deformaciona analiza dve epohe</translation>
    </message>
    <message>
      <source>Later epoch</source>
      <translation>Kontrolna epoha</translation>
    </message>
    <message>
      <source>Reference epoch</source>
      <translation>Nulta epoha</translation>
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
      <source>Import coordinate list</source>
      <translation>Uvezi spisak koordinata</translation>
    </message>
    <message>
      <source>import,coordinates,list,points,survey,text,csv,xlsx,excel,pnezd,levelling,gsi,sdr,rw5,landxml,gnss</source>
      <translation>uvoz,koordinate,spisak,tačke,premer,tekst,csv,xlsx,excel,pnezd,nivelman,gsi,sdr,rw5,landxml,gnss</translation>
    </message>
    <message>
      <source>Turns a list of points or of heights into a layer. The list may be CSV, text with tabs or spaces, or a workbook, with or without a header, and it may have a column for each epoch. The files of total stations, GNSS software and adjustment programs are recognised by their content. IDs stay text, and heights, standard deviations and other columns are kept.
The log says how the file was read. Check the order of the axes there: unless the header names east and north, X or the first coordinate is taken as east. For a list with north first, set the columns to id,y,x,z.</source>
      <translation>Pretvara spisak tačaka ili visina u sloj. Spisak može biti CSV, tekst sa tabulatorima ili razmacima ili radna sveska, sa zaglavljem ili bez njega, i može imati po jednu kolonu za svaku epohu. Datoteke totalnih stanica, GNSS softvera i programa za izravnanje prepoznaju se po sadržaju. Oznake ostaju tekst, a visine, standardne devijacije i ostale kolone se zadržavaju.
U dnevniku piše kako je datoteka pročitana. Tamo proverite redosled osa: ako zaglavlje ne navodi istok i sever, X ili prva koordinata uzima se kao istok. Za spisak u kojem je sever prvi, postavite kolone na id,y,x,z.</translation>
    </message>
    <message>
      <source>Coordinate list</source>
      <translation>Spisak koordinata</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Sve datoteke</translation>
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
      <source>It is assigned, and no point is reprojected. Leave it empty for a local grid.</source>
      <translation>Samo se dodeljuje i nijedna tačka se ne reprojektuje. Za lokalni sistem ostavite prazno.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatski</translation>
    </message>
    <message>
      <source>Decimal degrees</source>
      <translation>Decimalni stepeni</translation>
    </message>
    <message>
      <source>Latitude and longitude written as</source>
      <translation>Zapis geografske širine i dužine</translation>
    </message>
    <message>
      <source>In DD.MMSS, 45.1536 means 45°15′36″. Angles with symbols, spaces or colons are always recognised.</source>
      <translation>U zapisu DD.MMSS, 45.1536 znači 45°15′36″. Uglovi sa simbolima, razmacima ili dvotačkama uvek se prepoznaju.</translation>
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
      <source>Deformation analysis of many epochs</source>
      <translation>Deformaciona analiza više epoha</translation>
    </message>
    <message>
      <source>deformation,monitoring,velocity,time series,epochs,trend,settlement,dam,landslide,helmert</source>
      <translation>deformacija,monitoring,osmatranje,brzina,vremenska serija,epohe,trend,sleganje,brana,klizište,helmert</translation>
    </message>
    <message>
      <source>Finds how fast each point moves, and since when. One layer holds all epochs, each in any frame of its own. All are fitted to the reference epoch on one set of points that is stable throughout.
The displacements have a row for each point and epoch, and work with the temporal controller. The velocities are per year, and come with the total movement, the jumps and the annual amplitude.
In a long series, outliers are marked, and the seasons and the noise are estimated from the data.</source>
      <translation>Određuje koliko brzo se svaka tačka pomera i od kada. Jedan sloj sadrži sve epohe, a svaka može biti u sopstvenom sistemu. Sve se uklapaju u nultu epohu preko jednog skupa tačaka koji je sve vreme stabilan.
Pomeranja imaju po jedan red za svaku tačku i epohu i rade sa panelom Temporal Controller. Brzine su godišnje, a uz njih se daju ukupno pomeranje, skokovi i godišnja amplituda.
U dugoj seriji označavaju se grube greške, a sezonski uticaji i šum ocenjuju se iz podataka.</translation>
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
      <source>A date, a date-time, a decimal year, or text such as 2024-03-31. Shots that each have their own time are grouped into rounds.</source>
      <translation>Dan, dan sa vremenom, decimalna godina ili tekst poput 2024-03-31. Opažanja od kojih svako ima svoje vreme grupišu se u cikluse merenja.</translation>
    </message>
    <message>
      <source>Sigma of a coordinate</source>
      <translation>Sigma koordinate</translation>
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
      <source>Height field</source>
      <translation>Polje visine</translation>
    </message>
    <message>
      <source>Fields to copy to the displacements</source>
      <translation>Polja koja se kopiraju u pomeranja</translation>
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
      <source>White, as the sigmas state</source>
      <translation>Beli, prema sigmama</translation>
    </message>
    <message>
      <source>White and flicker, estimated</source>
      <translation>Beli i fliker, ocenjen</translation>
    </message>
    <message>
      <source>Noise</source>
      <translation>Šum</translation>
    </message>
    <message>
      <source>Flicker noise wanders slowly, and looks like movement if it is ignored. It is estimated where there are enough epochs.</source>
      <translation>Fliker šum se sporo menja i liči na pomeranje ako se zanemari. Ocenjuje se tamo gde ima dovoljno epoha.</translation>
    </message>
    <message>
      <source>Seasons</source>
      <translation>Sezonski uticaji</translation>
    </message>
    <message>
      <source>Off</source>
      <translation>Isključeno</translation>
    </message>
    <message>
      <source>On</source>
      <translation>Uključeno</translation>
    </message>
    <message>
      <source>An annual and a semi-annual wave. They are fitted where the epochs cover a year well enough.</source>
      <translation>Godišnji i polugodišnji talas. Određuju se tamo gde epohe dovoljno dobro pokrivaju godinu.</translation>
    </message>
    <message>
      <source>Dates of known jumps</source>
      <translation>Dani poznatih skokova</translation>
    </message>
    <message>
      <source>Such as an earthquake or a new antenna. Put semicolons between the dates. Other jumps are found.</source>
      <translation>Npr. zemljotres ili nova antena. Dane razdvojte tačkom i zarezom. Ostali skokovi se otkrivaju automatski.</translation>
    </message>
    <message>
      <source>Pause between rounds, in minutes</source>
      <translation>Pauza između ciklusa merenja, u minutima</translation>
    </message>
    <message>
      <source>A longer pause between two shots starts a new epoch. By default it is found from the times. With 0, each time is an epoch.</source>
      <translation>Posle duže pauze između dva opažanja počinje nova epoha. Podrazumevano se određuje iz vremena opažanja. Ako je 0, svako vreme je posebna epoha.</translation>
    </message>
    <message>
      <source>The outputs were written, but not styled: QGIS was busy.</source>
      <translation>Izlazi su upisani, ali bez stila: QGIS je bio zauzet.</translation>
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
      <source>For constants and fields alike, and for the limits. With degrees, layer units are metres.</source>
      <translation>Važi za konstante, polja i pragove. Ako je sloj u stepenima, jedinice sloja su metri.</translation>
    </message>
    <message>
      <source>Sigma of a height</source>
      <translation>Sigma visine</translation>
    </message>
    <message>
      <source>The constant for heights, where it differs from the one for the plan.</source>
      <translation>Konstanta za visine, ako se razlikuje od one za horizontalni položaj.</translation>
    </message>
    <message>
      <source>A field of standard deviations. Y falls back to X. In a geocentric fit they are east, north and up.</source>
      <translation>Polje sa standardnim devijacijama. Ako nema Y, koristi se X. Kod geocentričnog uklapanja odnose se na istok, sever i visinu.</translation>
    </message>
    <message>
      <source>A field to take in place of Z. A table with no geometry uses its field z, unless you name another.</source>
      <translation>Polje koje se uzima umesto Z. Za tabelu bez geometrije koristi se njeno polje z, osim ako navedete drugo.</translation>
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
      <source>As stated</source>
      <translation>Kako je zadato</translation>
    </message>
    <message>
      <source>Estimated, with the sigmas as relative weights</source>
      <translation>Ocenjena, sa sigmama kao relativnim težinama</translation>
    </message>
    <message>
      <source>Size of the sigmas</source>
      <translation>Veličina sigmi</translation>
    </message>
    <message>
      <source>Choose “Estimated” if the sigmas are right in their ratios but too small or too large, as GNSS sigmas are.</source>
      <translation>Izaberite „Ocenjena“ ako su odnosi sigmi ispravni, ali su one premale ili prevelike, kao kod GNSS-a.</translation>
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
      <source>A length in the unit of the sigmas. It holds for the whole displacement, or for the plan alone where heights have a limit of their own.</source>
      <translation>Dužina u jedinici sigmi. Važi za celo pomeranje, ili samo za horizontalni položaj tamo gde visine imaju svoj prag.</translation>
    </message>
    <message>
      <source>A length in the unit of the sigmas.</source>
      <translation>Dužina u jedinici sigmi.</translation>
    </message>
    <message>
      <source>{limit}: field</source>
      <translation>{limit}: polje</translation>
    </message>
    <message>
      <source>A limit for each point. Where it is NULL, the constant holds.</source>
      <translation>Prag za svaku tačku. Gde je NULL, važi konstanta.</translation>
    </message>
    <message>
      <source>Axis of the structure</source>
      <translation>Osovina objekta</translation>
    </message>
    <message>
      <source>One line, such as a crest, a tunnel or a track. Each point gets its chainage, and its movement along and across the line.</source>
      <translation>Jedna linija, npr. kruna brane, tunel ili kolosek. Svaka tačka dobija svoju stacionažu i pomeranje duž linije i upravno na nju.</translation>
    </message>
    <message>
      <source>Chainage at the start of the axis</source>
      <translation>Stacionaža početka osovine</translation>
    </message>
    <message>
      <source>Number of points over the warning limit</source>
      <translation>Broj tačaka iznad praga upozorenja</translation>
    </message>
    <message>
      <source>Number of points in alarm</source>
      <translation>Broj tačaka u alarmu</translation>
    </message>
    <message>
      <source>Parameter file</source>
      <translation>Datoteka parametara</translation>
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
      <source>By default the one in the file. It is only assigned, except after a geocentric fit, whose result is converted to it.</source>
      <translation>Podrazumeva se onaj iz datoteke. Samo se dodeljuje, osim posle geocentričnog uklapanja, čiji se rezultat preračunava u njega.</translation>
    </message>
    <message>
      <source>PROJ string</source>
      <translation>PROJ zapis</translation>
    </message>
    <message>
      <source>4 × 4 matrix</source>
      <translation>Matrica 4 × 4</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Projekat</translation>
    </message>
    <message>
      <source>Client</source>
      <translation>Naručilac</translation>
    </message>
    <message>
      <source>Author</source>
      <translation>Autor</translation>
    </message>
    <message>
      <source>For the head of the report.</source>
      <translation>Za zaglavlje izveštaja.</translation>
    </message>
    <message>
      <source>Unit of angles</source>
      <translation>Jedinica uglova</translation>
    </message>
    <message>
      <source>Degrees</source>
      <translation>Stepeni</translation>
    </message>
    <message>
      <source>For the report and the log. The fields of the layers are always in degrees.</source>
      <translation>Za izveštaj i dnevnik. Polja slojeva su uvek u stepenima.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Izveštaj</translation>
    </message>
    <message>
      <source>A name that ends in .pdf gives a PDF. Any other gives a web page.</source>
      <translation>Naziv koji se završava sa .pdf daje PDF. Svaki drugi daje veb-stranicu.</translation>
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
      <source>{layer}: point ID</source>
      <translation>{layer}: oznaka tačke</translation>
    </message>
    <message>
      <source>{layer}: sigma</source>
      <translation>{layer}: sigma</translation>
    </message>
    <message>
      <source>Covariance matrix</source>
      <translation>Kovarijaciona matrica</translation>
    </message>
    <message>
      <source>A file from an adjustment, in place of the sigmas: GNU Gama, JAG3D, SINEX or a text matrix.</source>
      <translation>Datoteka iz izravnanja, umesto sigmi: GNU Gama, JAG3D, SINEX ili matrica u tekstualnom obliku.</translation>
    </message>
    <message>
      <source>Date, for the report</source>
      <translation>Dan merenja, za izveštaj</translation>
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
      <source>Control field</source>
      <translation>Polje namene tačke</translation>
    </message>
    <message>
      <source>For the site calibration: xy uses a point for the plan alone, and z for the height alone.</source>
      <translation>Za lokalnu kalibraciju: uz xy se tačka koristi samo za horizontalni položaj, a uz z samo za visinu.</translation>
    </message>
    <message>
      <source>Leave them</source>
      <translation>Ostavi ih</translation>
    </message>
    <message>
      <source>Distribute them (Hausbrandt)</source>
      <translation>Raspodeli ih (Hausbrandt)</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Popravke</translation>
    </message>
    <message>
      <source>Hausbrandt's correction puts the points of the fit exactly on their targets. The other points follow.</source>
      <translation>Hausbrandtova korekcija dovodi tačke u uklapanju tačno na njihove ciljne položaje. Ostale tačke ih prate.</translation>
    </message>
    <message>
      <source>Transformed points</source>
      <translation>Transformisane tačke</translation>
    </message>
    <message>
      <source>No point of the fit has a height in both systems. Add one that has, or choose Helmert 2D.</source>
      <translation>Nijedna tačka u uklapanju nema visinu u oba sistema. Dodajte neku koja je ima ili izaberite Helmert 2D.</translation>
    </message>
    <message>
      <source>These points have a sigma of 0 or none in both systems: {ids}. Give a positive sigma in at least one.</source>
      <translation>Ove tačke u oba sistema imaju sigmu 0 ili je nemaju: {ids}. Zadajte pozitivnu sigmu bar u jednom.</translation>
    </message>
    <message>
      <source>The points have the shapes {source} and {target}. Give two arrays of one shape (n, dimension).</source>
      <translation>Nizovi tačaka imaju oblike {source} i {target}. Zadajte dva niza istog oblika (n, dimension).</translation>
    </message>
    <message>
      <source>These points have a negative or non-finite sigma: {ids}. Give positive standard deviations.</source>
      <translation>Sigma ovih tačaka je negativna ili nije konačna: {ids}. Zadajte pozitivne standardne devijacije.</translation>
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
      <source>A full covariance matrix may have at most {limit} coordinates, but this one has {count}. Analyse a part of the network, or give each point's sigmas instead.</source>
      <translation>Broj koordinata u punoj kovarijacionoj matrici sme biti najviše {limit}, a u ovoj je {count}. Analizirajte deo mreže ili umesto matrice zadajte sigme svake tačke.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” has missing or impossibly large elements. Export it again.</source>
      <translation>U kovarijacionoj matrici „{name}“ neki elementi nedostaju ili su nemoguće veliki. Izvezite je ponovo.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” is not symmetric: see row {row}, column {column}. Give the whole matrix, not one triangle of it.</source>
      <translation>Kovarijaciona matrica „{name}“ nije simetrična: pogledajte red {row}, kolonu {column}. Zadajte celu matricu, a ne jedan njen trougao.</translation>
    </message>
    <message>
      <source>“{name}” is no covariance matrix: it gives some combination of the coordinates a negative variance. Export the whole matrix again, with more digits and with no band cut off.</source>
      <translation>„{name}“ nije kovarijaciona matrica: nekoj kombinaciji koordinata daje negativnu varijansu. Ponovo izvezite celu matricu, sa više cifara i bez skraćivanja na traku.</translation>
    </message>
    <message>
      <source>Too few points: “{model}” needs at least {needed} common points in the fit, but has {count} ({ids}). Add common points or datum points, or choose a simpler model.</source>
      <translation>Premalo tačaka za model „{model}“. Potreban broj identičnih tačaka u uklapanju: najmanje {needed}; raspoloživ: {count} ({ids}). Dodajte identične ili datumske tačke ili izaberite jednostavniji model.</translation>
    </message>
    <message>
      <source>The points {ids} lie one above another, so they cannot determine the rotation of “{model}”. Add a point to the side of them, or choose a simpler model.</source>
      <translation>Tačke {ids} leže jedna iznad druge, pa ne mogu da odrede rotaciju modela „{model}“. Dodajte tačku sa strane ili izaberite jednostavniji model.</translation>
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
      <source>These points lack too many coordinates: {ids}. A control point needs x and y in both systems, or a height in both and x and y in one. Complete or remove them.</source>
      <translation>Ovim tačkama nedostaje previše koordinata: {ids}. Identična tačka mora imati x i y u oba sistema, ili visinu u oba, a x i y u jednom. Dopunite ih ili uklonite.</translation>
    </message>
    <message>
      <source>The points and their weights do not determine the model. Check the IDs and the sigmas, or choose a simpler model.</source>
      <translation>Tačke i njihove težine ne određuju model. Proverite oznake i sigme ili izaberite jednostavniji model.</translation>
    </message>
    <message>
      <source>“{name}” is not an array of numbers: {reason}</source>
      <translation>„{name}“ nije niz brojeva: {reason}</translation>
    </message>
    <message>
      <source>With a full covariance matrix, every control point needs x, y and a height. Leave the others out, or give each point's sigmas instead.</source>
      <translation>Uz punu kovarijacionu matricu svaka identična tačka mora imati x, y i visinu. Izostavite ostale ili umesto matrice zadajte sigme svake tačke.</translation>
    </message>
    <message>
      <source>Both “{first}” and “{second}” are given. A covariance matrix holds the sigmas: give it alone.</source>
      <translation>Zadato je i „{first}“ i „{second}“. Kovarijaciona matrica već sadrži sigme: zadajte samo nju.</translation>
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
      <source>The points with a height ({ids}) are fewer than three or lie nearly on a line, so all heights get one shift and no inclined plane. For a plane, add heights that surround the site.</source>
      <translation>Tačaka sa visinom ({ids}) ima manje od tri ili leže skoro na pravoj, pa sve visine dobijaju istu translaciju, bez nagnute ravni. Za ravan dodajte visine koje okružuju područje.</translation>
    </message>
    <message>
      <source>The scale in plan is {scale}, but a site calibration does not apply it to the heights. If the two layers have different units, give each its CRS, or convert the heights first.</source>
      <translation>Horizontalna razmera je {scale}, ali je lokalna kalibracija ne primenjuje na visine. Ako dva sloja imaju različite jedinice, dodelite svakom njegov KRS ili prvo preračunajte visine.</translation>
    </message>
    <message>
      <source>The data show a clear scale of {scale} ({ppm} ppm from the fixed one), which this model reports as movement. Check the units and the distance reductions, or choose a Helmert model with a free scale.</source>
      <translation>Podaci jasno pokazuju razmeru {scale} ({ppm} ppm od fiksirane), koju ovaj model prikazuje kao pomeranje. Proverite jedinice i redukcije dužina ili izaberite Helmertov model sa slobodnom razmerom.</translation>
    </message>
    <message>
      <source>Most points have shifted together by {length}. Either the whole site moved, or the two epochs are not in one datum. In that case choose a model with a shift.</source>
      <translation>Većina tačaka se zajedno pomerila za {length}. Ili se pomerilo celo područje, ili dve epohe nisu u istom geodetskom datumu. U tom slučaju izaberite model sa translacijom.</translation>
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
      <source>The stable points scatter {factor} times as much as the stated accuracy says, and with that factor the verdicts differ on {ids}. Correct the sigmas, or set the variance to “estimated”. The dialog calls it “Size of the sigmas”.</source>
      <translation>Odnos rasipanja stabilnih tačaka prema zadatoj tačnosti iznosi {factor}, a sa tim faktorom se zaključci razlikuju za: {ids}. Ispravite sigme ili postavite varijansu na „estimated“. U dijalogu se zove „Veličina sigmi“.</translation>
    </message>
    <message>
      <source>The covariance matrices are those of a free network, and “{model}” does not take up all of its datum. So the verdicts depend on the datum of the adjustments. Choose a model with the shifts, rotations and scale that the adjustments left free.</source>
      <translation>Kovarijacione matrice potiču iz slobodne mreže, a model „{model}“ ne obuhvata ceo njen geodetski datum. Zaključci zato zavise od datuma izravnanja. Izaberite model sa translacijama, rotacijama i razmerom koje su u izravnanjima ostale slobodne.</translation>
    </message>
    <message>
      <source>Weights change the covariance matrix, so the results depend on the datum of the adjustments. Leave the weights out, or use only 0 and 1.</source>
      <translation>Težine menjaju kovarijacionu matricu, pa rezultati zavise od geodetskog datuma izravnanja. Izostavite težine ili koristite samo 0 i 1.</translation>
    </message>
    <message>
      <source>The data can hardly tell these points apart: {pairs}. The first of each pair is called unstable, but it may be the second that moved. Check both, or strengthen the network between them.</source>
      <translation>Na osnovu podataka ove tačke se jedva mogu razlikovati: {pairs}. Prva u svakom paru proglašena je nestabilnom, ali se možda pomerila druga. Proverite obe ili ojačajte mrežu između njih.</translation>
    </message>
    <message>
      <source>These points are fixed in both systems, yet their coordinates do not agree: {ids}. That is a change of the given coordinates, not a measured movement. Adjust both epochs on the same fixed coordinates.</source>
      <translation>Ove tačke su fiksirane u oba sistema, a koordinate im se ipak ne slažu: {ids}. To je promena datih koordinata, a ne izmereno pomeranje. Izravnajte obe epohe sa istim fiksiranim koordinatama.</translation>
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
      <source>The fit turns the site upside down or on its side: it tilts the vertical by {angle}°, so a point above the control points can come out below them. The likely cause is that easting and northing are swapped in one layer: swapped back, the points fit upright. Import it again with the other column order, or run “Swap X and Y coordinates” on it. If the tilt is real, add a point at another height.</source>
      <translation>Uklapanje okreće područje naopako ili na bok: naginje vertikalu za {angle}°, pa tačka iznad identičnih tačaka može završiti ispod njih. Uzrok je verovatno to što su u jednom sloju zamenjene istočna i severna koordinata: kada se vrate, tačke se uklapaju uspravno. Uvezite ga ponovo sa drugim redosledom kolona ili na njemu pokrenite „Swap X and Y coordinates“. Ako je nagib stvaran, dodajte tačku na drugoj visini.</translation>
    </message>
    <message>
      <source>The fit turns the points far round, but with easting and northing swapped in one layer they fit as well without a turn. If they are swapped, every point off their line comes out on the wrong side. Check the column order, or add a point off the line.</source>
      <translation>Uklapanje okreće tačke za veliki ugao, ali se one jednako dobro uklapaju i bez rotacije ako se u jednom sloju zamene istočna i severna koordinata. Ako su zamenjene, svaka tačka van njihove prave završava na pogrešnoj strani. Proverite redosled kolona ili dodajte tačku van te prave.</translation>
    </message>
    <message>
      <source>One system is a mirror image of the other: easting and northing are probably swapped in one layer. Import it again with the other column order, or run “Swap X and Y coordinates” on it.</source>
      <translation>Jedan sistem je slika drugog u ogledalu: u jednom sloju su verovatno zamenjene istočna i severna koordinata. Uvezite ga ponovo sa drugim redosledom kolona ili na njemu pokrenite „Swap X and Y coordinates“.</translation>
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
      <source>Helmert 3D</source>
      <translation>Helmert 3D</translation>
    </message>
    <message>
      <source>Rigid 2D (unimodal)</source>
      <translation>Unimodalna 2D (kruta)</translation>
    </message>
    <message>
      <source>Rigid 3D</source>
      <translation>Unimodalna 3D (kruta)</translation>
    </message>
    <message>
      <source>Levelled Helmert 3D</source>
      <translation>Helmert 3D bez nagiba</translation>
    </message>
    <message>
      <source>Levelled rigid 3D</source>
      <translation>Unimodalna 3D bez nagiba</translation>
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
      <source>No transformation, heights</source>
      <translation>Bez transformacije, visine</translation>
    </message>
    <message>
      <source>No transformation 2D</source>
      <translation>Bez transformacije 2D</translation>
    </message>
    <message>
      <source>No transformation 3D</source>
      <translation>Bez transformacije 3D</translation>
    </message>
    <message>
      <source>Site calibration</source>
      <translation>Lokalna kalibracija</translation>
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
      <source>{count} points are too few to estimate the accuracy from. Give the sigmas of the coordinates, or choose the method that keeps all datum points.</source>
      <translation>Premalo tačaka ({count}) za ocenu tačnosti. Zadajte sigme koordinata ili izaberite metodu koja zadržava sve datumske tačke.</translation>
    </message>
    <message>
      <source>The two-sigma rule needs a positive sigma of the later epoch, which these points lack: {ids}. Give it, or choose another method.</source>
      <translation>Pravilo dve sigme zahteva pozitivnu sigmu kontrolne epohe, koju ove tačke nemaju: {ids}. Zadajte je ili izaberite drugu metodu.</translation>
    </message>
    <message>
      <source>No accuracy was given, so it was estimated from all epochs: {sigma} per coordinate. The tests take it as exact. If it is more than you expect, movement is hiding in it; give the true sigmas.</source>
      <translation>Tačnost nije zadata, pa je ocenjena iz svih epoha: {sigma} po koordinati. Testovi tu vrednost uzimaju kao tačnu. Ako je veća nego što očekujete, u njoj se krije pomeranje; zadajte stvarne sigme.</translation>
    </message>
    <message>
      <source>The points are too few to estimate the accuracy from. Give the sigmas of the coordinates.</source>
      <translation>Tačaka je premalo za ocenu tačnosti. Zadajte sigme koordinata.</translation>
    </message>
    <message>
      <source>These points are far off in this epoch alone, so their readings are taken as outliers: {ids}. Check whether the points were really away then.</source>
      <translation>Ove tačke znatno odstupaju samo u ovoj epohi, pa se njihova merenja smatraju grubim greškama: {ids}. Proverite da li su tačke tada zaista bile pomerene.</translation>
    </message>
    <message>
      <source>These points are unstable in this epoch alone: {ids}. Unless something happened then, the survey was less accurate than its sigmas say.</source>
      <translation>Ove tačke su nestabilne samo u ovoj epohi: {ids}. Ako se tada ništa nije desilo, merenje je bilo manje tačno nego što njegove sigme kažu.</translation>
    </message>
    <message>
      <source>These points carry the datum and have an annual cycle, which distorts every annual amplitude: {ids}. Name the points that you trust as datum points.</source>
      <translation>Ove tačke definišu geodetski datum, a imaju godišnji ciklus, što kvari sve godišnje amplitude: {ids}. Tačke u koje imate poverenja zadajte kao datumske.</translation>
    </message>
    <message>
      <source>These points left their track for several epochs and came back: {periods}. The readings are marked as outliers and enter no velocity. Find out whether the point or the measurement was disturbed.</source>
      <translation>Ove tačke su tokom nekoliko epoha odstupile od svoje putanje, pa se vratile: {periods}. Ta merenja su označena kao grube greške i ne ulaze u brzine. Utvrdite da li je poremećena tačka ili merenje.</translation>
    </message>
    <message>
      <source>The epochs of these points cannot determine an annual cycle, so their model has none: {ids}.</source>
      <translation>Iz epoha ovih tačaka ne može se odrediti godišnji ciklus, pa ga njihov model nema: {ids}.</translation>
    </message>
    <message>
      <source>These points have too few epochs to estimate their noise, so the sigmas hold for them: {ids}.</source>
      <translation>Ove tačke imaju premalo epoha za ocenu šuma, pa za njih važe sigme: {ids}.</translation>
    </message>
    <message>
      <source>Most readings of this epoch are outliers. Check its IDs, its axes and its unit.</source>
      <translation>Većina merenja ove epohe su grube greške. Proverite njene oznake, ose i jedinicu.</translation>
    </message>
    <message>
      <source>Too few stable points tie this epoch to the reference, so it is left out and its displacements are NULL.</source>
      <translation>Premalo stabilnih tačaka povezuje ovu epohu sa nultom, pa je izostavljena, a njena pomeranja su NULL.</translation>
    </message>
    <message>
      <source>Too few stable points are in this epoch to check its datum.</source>
      <translation>U ovoj epohi ima premalo stabilnih tačaka da bi se proverio njen geodetski datum.</translation>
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
      <source>The two-sigma rule rejects many unmoved points in every epoch. Over a series that leaves a small datum and false alarms: compare with the consensus method.</source>
      <translation>Pravilo dve sigme u svakoj epohi odbacuje mnogo nepomerenih tačaka. U seriji zato ostaje malo datumskih tačaka i javljaju se lažne uzbune: uporedite sa metodom konsenzusa.</translation>
    </message>
    <message>
      <source>These points carry the datum and yet have a significant velocity, which distorts every result: {ids}. Take them out of the datum.</source>
      <translation>Ove tačke definišu geodetski datum, a ipak imaju značajnu brzinu, što kvari sve rezultate: {ids}. Isključite ih iz datumskih tačaka.</translation>
    </message>
    <message>
      <source>There is no method “{name}”. Choose one of: {names}.</source>
      <translation>Ne postoji metoda „{name}“. Izaberite jednu od: {names}.</translation>
    </message>
    <message>
      <source>There is no variance “{name}”. Choose one of: {names}.</source>
      <translation>Ne postoji varijansa „{name}“. Izaberite jednu od: {names}.</translation>
    </message>
    <message>
      <source>{value} is no usable significance level. Give one from 1e-9 to 0.5, such as 0.001.</source>
      <translation>{value} nije upotrebljiv nivo značajnosti. Zadajte vrednost od 1e-9 do 0.5, npr. 0.001.</translation>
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
      <source>0.5 (translate only the decimal mark)</source>
      <translation>0,5</translation>
    </message>
    <message>
      <source>Hausbrandt's correction has no inverse at {place}: control points there lie too close together for their residuals. Leave one of them out, and run the fit again.</source>
      <translation>Hausbrandtova korekcija nema inverznu na mestu {place}: identične tačke su tu preblizu jedna drugoj s obzirom na svoje popravke. Izostavite jednu od njih i ponovite uklapanje.</translation>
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
      <source>No point is left in the fit, so there are no residuals to distribute. Leave the residuals.</source>
      <translation>U uklapanju nije ostala nijedna tačka, pa nema popravaka za raspodelu. Ostavite popravke neraspodeljene.</translation>
    </message>
    <message>
      <source>Hausbrandt's correction needs the position of every control point, and these have none: {ids}. Give them one, or leave the residuals.</source>
      <translation>Za Hausbrandtovu korekciju potreban je položaj svake identične tačke, a ove ga nemaju: {ids}. Zadajte ga ili ostavite popravke neraspodeljene.</translation>
    </message>
    <message>
      <source>These control points share a place but not a residual, so they cannot all land on their targets: {ids}. They get their mean correction.</source>
      <translation>Ove identične tačke imaju isti položaj, a različite popravke, pa ne mogu sve pasti na svoje ciljne položaje: {ids}. Dobijaju srednju vrednost svojih korekcija.</translation>
    </message>
    <message>
      <source>The PROJ string and the matrix lack Hausbrandt's correction. To get it, apply the parameter file with this plugin.</source>
      <translation>PROJ zapis i matrica ne sadrže Hausbrandtovu korekciju. Da biste je dobili, primenite datoteku parametara ovim dodatkom.</translation>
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
      <source>The layer is in {given}, but the transformation starts from {expected}. Check the layer's CRS and the direction.</source>
      <translation>Sistem sloja je {given}, a polazni sistem transformacije je {expected}. Proverite KRS sloja i smer.</translation>
    </message>
    <message>
      <source>The layer has the coordinate epoch {given}, but the transformation starts from {expected}. The motion of the ground between the two is not applied.</source>
      <translation>Epoha koordinata sloja je {given}, a polazna epoha transformacije je {expected}. Kretanje tla između njih se ne uzima u obzir.</translation>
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
      <source>The coordinates of “{layer}” cannot be the degrees of {crs}, so it is taken as a local grid. Assign its true CRS, or none.</source>
      <translation>Koordinate sloja „{layer}“ ne mogu biti stepeni u {crs}, pa se uzima da je sistem lokalni. Dodelite mu pravi KRS ili nijedan.</translation>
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
      <source>“{layer}” has heights in another unit than its plan coordinates ({crs}). Switch the geocentric option on. For a levelled model or the site calibration, bring the heights into the plan's unit instead.</source>
      <translation>Sloj „{layer}“ ima visine u drugoj jedinici nego horizontalne koordinate ({crs}). Uključite geocentričnu opciju. Za model bez nagiba ili lokalnu kalibraciju umesto toga preračunajte visine u jedinicu horizontalnih koordinata.</translation>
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
      <source>{size} mm</source>
      <translation>{size} mm</translation>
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
      <source>Sigma0: {sigma0}. RMS: {rms}. Degrees of freedom: {freedom}.</source>
      <translation>Sigma0: {sigma0}. RMS: {rms}. Broj stepeni slobode: {freedom}.</translation>
    </message>
    <message>
      <source>Unstable points ({count}): {ids}.</source>
      <translation>Nestabilne tačke ({count}): {ids}.</translation>
    </message>
    <message>
      <source>Removal {step}: {id}, statistic {statistic} against {critical}, final residual {size}.</source>
      <translation>Odbacivanje {step}: {id}, statistika {statistic} prema {critical}, konačna popravka {size}.</translation>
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
      <source>Alarm limit reached</source>
      <translation>Dostignut prag alarma</translation>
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
      <source>jump {size} mm</source>
      <translation>skok {size} mm</translation>
    </message>
    <message>
      <source>Keep labels off the arrows</source>
      <translation>Natpisi ne prekrivaju strelice</translation>
    </message>
    <message>
      <source>Keep labels off the alarms</source>
      <translation>Natpisi ne prekrivaju alarme</translation>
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
      <source>Confidence ellipse</source>
      <translation>Elipsa poverenja</translation>
    </message>
    <message>
      <source>Too long, cut short</source>
      <translation>Predugačka, skraćena</translation>
    </message>
    <message>
      <source>Does not fit</source>
      <translation>Ne uklapa se</translation>
    </message>
    <message>
      <source>Fits</source>
      <translation>Uklapa se</translation>
    </message>
    <message>
      <source>Untested</source>
      <translation>Netestirana</translation>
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
      <source>Warning limit reached</source>
      <translation>Dostignut prag upozorenja</translation>
    </message>
    <message>
      <source>Not accurate enough for its limit</source>
      <translation>Nedovoljno tačna za svoj prag</translation>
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
      <source>Height</source>
      <translation>Visina</translation>
    </message>
    <message>
      <source>The style was not saved with {path}: {reason}</source>
      <translation>Stil nije sačuvan uz {path}: {reason}</translation>
    </message>
    <message>
      <source>{file} is another style, and was left as it is.</source>
      <translation>{file} je drugi stil i nije menjan.</translation>
    </message>
    <message>
      <source>{size} mm/year</source>
      <translation>{size} mm/god.</translation>
    </message>
    <message>
      <source>The model has absorbed this, so the displacements do not show it. Either the ground under all datum points moved, or the two surveys are not in the same datum.</source>
      <translation>Model je to apsorbovao, pa se u pomeranjima ne vidi. Ili se pomerilo tlo ispod svih datumskih tačaka, ili dva merenja nisu u istom geodetskom datumu.</translation>
    </message>
    <message>
      <source>The network as a whole differs between the epochs.</source>
      <translation>Mreža se kao celina razlikuje između epoha.</translation>
    </message>
    <message>
      <source>The layers differ in CRS, so a movement that all datum points share cannot be seen.</source>
      <translation>Slojevi imaju različite KRS-ove, pa se pomeranje zajedničko svim datumskim tačkama ne može uočiti.</translation>
    </message>
    <message>
      <source>Taken together, the points differ by more than their sigmas allow.</source>
      <translation>Posmatrane zajedno, tačke se razlikuju više nego što njihove sigme dopuštaju.</translation>
    </message>
    <message>
      <source>Points that do not fit: {count} of {total}.</source>
      <translation>Tačke koje se ne uklapaju: {count} od {total}.</translation>
    </message>
    <message>
      <source>Points in the fit: {count}. RMS of the residuals: {rms}. The largest is {size}, at {id}.</source>
      <translation>Tačaka u uklapanju: {count}. RMS popravaka: {rms}. Najveća je {size}, na tački {id}.</translation>
    </message>
    <message>
      <source>Residuals: {points}.</source>
      <translation>Popravke: {points}.</translation>
    </message>
    <message>
      <source>The residuals are larger than the sigmas allow.</source>
      <translation>Popravke su veće nego što sigme dopuštaju.</translation>
    </message>
    <message>
      <source>Both layers are in one CRS, and the model has absorbed a difference between them.</source>
      <translation>Oba sloja su u istom KRS-u, a model je apsorbovao razliku između njih.</translation>
    </message>
    <message>
      <source>Hausbrandt's correction moves the points of the fit onto their targets. The RMS of their leave-one-out errors is {size}. Expect that accuracy at other points.</source>
      <translation>Hausbrandtova korekcija dovodi tačke u uklapanju na njihove ciljne položaje. RMS njihovih grešaka pri izostavljanju po jedne tačke iznosi {size}. Takvu tačnost očekujte na ostalim tačkama.</translation>
    </message>
    <message>
      <source>The points are too few to check each other, so a blunder of any size may be hidden in the fit.</source>
      <translation>Tačaka je premalo da bi se međusobno kontrolisale, pa se u uklapanju može kriti gruba greška bilo koje veličine.</translation>
    </message>
    <message>
      <source>So few points cannot show a blunder under {high} at the weakest point, or under {low} at the best.</source>
      <translation>Sa tako malo tačaka ne može se otkriti gruba greška manja od {high} na najslabijoj tački, odnosno od {low} na najboljoj.</translation>
    </message>
    <message>
      <source>The test reliably finds a blunder from {high} at the weakest point, and from {low} at the best.</source>
      <translation>Test pouzdano otkriva grubu grešku počev od {high} na najslabijoj tački, a počev od {low} na najboljoj.</translation>
    </message>
    <message>
      <source>At some points, a blunder of any size may be hidden.</source>
      <translation>Na nekim tačkama može se kriti gruba greška bilo koje veličine.</translation>
    </message>
    <message>
      <source>The whole network turned, tilted or changed its scale, and the model has absorbed it.</source>
      <translation>Cela mreža se zarotirala, nagnula ili promenila razmeru, a model je to apsorbovao.</translation>
    </message>
    <message>
      <source>The whole network shifted by {size}, and the model has absorbed it.</source>
      <translation>Cela mreža se pomerila za {size}, a model je to apsorbovao.</translation>
    </message>
    <message>
      <source>Shift: {size} ({components})</source>
      <translation>Translacija: {size} ({components})</translation>
    </message>
    <message>
      <source>Rotation {name}, position vector</source>
      <translation>Rotacija {name}, vektor položaja</translation>
    </message>
    <message>
      <source>Rotation {name}, coordinate frame</source>
      <translation>Rotacija {name}, koordinatni okvir</translation>
    </message>
    <message>
      <source>Slope along {axis}</source>
      <translation>Nagib duž {axis}</translation>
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
      <source>Shear angle</source>
      <translation>Ugao smicanja</translation>
    </message>
    <message>
      <source>Translation {name} at the centroid</source>
      <translation>Translacija {name} u težištu</translation>
    </message>
    <message>
      <source>The centroid of the fit, in the source: {place}.</source>
      <translation>Težište uklapanja, u polaznom sistemu: {place}.</translation>
    </message>
    <message>
      <source>Translation {name} at the origin</source>
      <translation>Translacija {name} u koordinatnom početku</translation>
    </message>
    <message>
      <source>All datum points, before any removal: {test}</source>
      <translation>Sve datumske tačke, pre odbacivanja: {test}</translation>
    </message>
    <message>
      <source>The points that were kept: {test}</source>
      <translation>Zadržane tačke: {test}</translation>
    </message>
    <message>
      <source>No global test: it needs stated sigmas and redundancy.</source>
      <translation>Nema globalnog testa: za njega su potrebne zadate sigme i suvišna merenja.</translation>
    </message>
    <message>
      <source>No sigmas were given, so the tests estimate the accuracy from the residuals.</source>
      <translation>Sigme nisu zadate, pa testovi ocenjuju tačnost iz popravaka.</translation>
    </message>
    <message>
      <source>The estimated variance factor is {variance}. The tests take the sigmas as {factor} times the given.</source>
      <translation>Ocenjeni faktor varijanse je {variance}. U testovima se zadate sigme množe sa {factor}.</translation>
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
      <source>Reading</source>
      <translation>Merenje</translation>
    </message>
    <message>
      <source>Outlier</source>
      <translation>Gruba greška</translation>
    </message>
    <message>
      <source>Jump</source>
      <translation>Skok</translation>
    </message>
    <message>
      <source>Warning limit</source>
      <translation>Prag upozorenja</translation>
    </message>
    <message>
      <source>Alarm limit</source>
      <translation>Prag alarma</translation>
    </message>
    <message>
      <source>Features with no partner in the other layer: {count}.</source>
      <translation>Objekata bez para u drugom sloju: {count}.</translation>
    </message>
    <message>
      <source>Hausbrandt's correction</source>
      <translation>Hausbrandtova korekcija</translation>
    </message>
    <message>
      <source>Residuals in height</source>
      <translation>Popravke po visini</translation>
    </message>
    <message>
      <source>Change of height</source>
      <translation>Promena visine</translation>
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
      <source>Standard deviations are scaled by sigma0. The translation is how far the centroid is carried.</source>
      <translation>Standardne devijacije su pomnožene sa sigma0. Translacija pokazuje za koliko se premešta težište.</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parametri</translation>
    </message>
    <message>
      <source>Degrees of freedom</source>
      <translation>Broj stepeni slobode</translation>
    </message>
    <message>
      <source>v are the residuals of the n points in the fit, P their weights, and u the number of parameters. In a fit weighted by sigmas, sigma0 has no unit and should be near 1; otherwise it is a length in the target's unit.</source>
      <translation>v su popravke n tačaka u uklapanju, P njihove težine, a u broj parametara. Kada su težine određene iz sigmi, sigma0 nema jedinicu i treba da bude blizu 1; inače je to dužina u jedinici ciljnog sistema.</translation>
    </message>
    <message>
      <source>Quality of the fit</source>
      <translation>Kvalitet uklapanja</translation>
    </message>
    <message>
      <source>Unmatched in “{layer}” ({count}): {ids}.</source>
      <translation>Neuparene u sloju „{layer}“ ({count}): {ids}.</translation>
    </message>
    <message>
      <source>Other programs take the translation at the origin of the coordinates. Far from the points it is uncertain and strongly correlated, which does not harm the transformed points.</source>
      <translation>Drugi programi koriste translaciju u koordinatnom početku. Daleko od tačaka ona je nesigurna i jako korelisana, što ne šteti transformisanim tačkama.</translation>
    </message>
    <message>
      <source>PROJ string in the axis order of the CRSs, for ogr2ogr</source>
      <translation>PROJ zapis sa redosledom osa iz KRS-ova, za ogr2ogr</translation>
    </message>
    <message>
      <source>For other programs</source>
      <translation>Za druge programe</translation>
    </message>
    <message>
      <source>Correlations</source>
      <translation>Korelacije</translation>
    </message>
    <message>
      <source>The search chose the group of points that agrees best, and left out all the others at once. The figures are from the last fit.</source>
      <translation>Izabrana je grupa tačaka koje se najbolje slažu, a sve ostale su odbačene odjednom. Vrednosti su iz poslednjeg uklapanja.</translation>
    </message>
    <message>
      <source>Each step removed the point with the largest d ≥ 2·σP of the source, and repeated the unweighted fit.</source>
      <translation>U svakom koraku odbačena je tačka sa najvećim d ≥ 2·σP polaznog sistema i ponovljeno je uklapanje bez težina.</translation>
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
      <source>Step</source>
      <translation>Korak</translation>
    </message>
    <message>
      <source>Steps of the search</source>
      <translation>Koraci traženja</translation>
    </message>
    <message>
      <source>No point was removed.</source>
      <translation>Nijedna tačka nije odbačena.</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Status</translation>
    </message>
    <message>
      <source>Role</source>
      <translation>Uloga</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>Azimut</translation>
    </message>
    <message>
      <source>r is the redundancy: the share of a point's error that shows in its residual. MDE is the smallest error that the test finds with 80 % power. A point that fits may be wrong by less.</source>
      <translation>r je redundantnost: deo greške tačke koji se vidi u njenoj popravci. MDE je najmanja greška koja se otkriva uz moć testa od 80 %. Tačka koja se uklapa može biti pogrešna za manji iznos.</translation>
    </message>
    <message>
      <source>r is the redundancy: the share of a point's error that shows in its residual. MDD is the smallest displacement that the test finds with 80 % power. A stable point may have moved by less.</source>
      <translation>r je redundantnost: deo greške tačke koji se vidi u njenoj popravci. MDD je najmanje pomeranje koje se otkriva uz moć testa od 80 %. Stabilna tačka se mogla pomeriti za manji iznos.</translation>
    </message>
    <message>
      <source>p is the chance that noise alone gives so large a test statistic.</source>
      <translation>p je verovatnoća da se samo usled šuma dobije tolika test statistika.</translation>
    </message>
    <message>
      <source>Chainage</source>
      <translation>Stacionaža</translation>
    </message>
    <message>
      <source>Along</source>
      <translation>Podužno</translation>
    </message>
    <message>
      <source>Across</source>
      <translation>Poprečno</translation>
    </message>
    <message>
      <source>Along is positive with the chainage, and across to its right. ± is one sigma.</source>
      <translation>Podužno pomeranje je pozitivno u smeru rasta stacionaže, a poprečno udesno od njega. ± je jedna sigma.</translation>
    </message>
    <message>
      <source>Along the axis</source>
      <translation>Duž osovine</translation>
    </message>
    <message>
      <source>c is the correction that is added to the transformed point. e is the leave-one-out error: the corrected point minus its target, when the point takes no part in the fit or in the correction.</source>
      <translation>c je korekcija koja se dodaje transformisanoj tački. e je greška pri izostavljanju tačke: korigovana tačka minus njen ciljni položaj, kada ta tačka ne učestvuje ni u uklapanju ni u korekciji.</translation>
    </message>
    <message>
      <source>Transformed coordinates</source>
      <translation>Transformisane koordinate</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>KRS</translation>
    </message>
    <message>
      <source>Only the first {shown} of {total} are shown here. The output layers hold them all.</source>
      <translation>Ovde je prikazan samo početak: {shown} od {total}. Izlazni slojevi sadrže sve.</translation>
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
      <source>Page {number} of {count}</source>
      <translation>Strana {number} od {count}</translation>
    </message>
    <message>
      <source>Where points crowd, only the most important have an arrow. No point in alarm is left out.</source>
      <translation>Gde su tačke zbijene, strelicu imaju samo najvažnije. Nijedna tačka u alarmu nije izostavljena.</translation>
    </message>
    <message>
      <source>Residuals are enlarged {factor} times.</source>
      <translation>Popravke su uvećane {factor}×.</translation>
    </message>
    <message>
      <source>Movements are enlarged {factor} times.</source>
      <translation>Pomeranja su uvećana {factor}×.</translation>
    </message>
    <message>
      <source>So are the confidence ellipses. Datum points are filled, and object points are hollow.</source>
      <translation>Isto važi za elipse poverenja. Datumske tačke su popunjene, a tačke na objektu prazne.</translation>
    </message>
    <message>
      <source>Green is up and purple is down.</source>
      <translation>Zeleno je naviše, a ljubičasto naniže.</translation>
    </message>
    <message>
      <source>A dashed arrow is cut short.</source>
      <translation>Isprekidana strelica je skraćena.</translation>
    </message>
    <message>
      <source>Displacement across the axis, to the right</source>
      <translation>Pomeranje upravno na osovinu, udesno</translation>
    </message>
    <message>
      <source>Displacement along the axis</source>
      <translation>Pomeranje duž osovine</translation>
    </message>
    <message>
      <source>The marks are the points of the last epoch, with whiskers of one sigma. Where several points share a chainage, the lines follow the largest and the smallest value.</source>
      <translation>Znaci su tačke poslednje epohe, sa crticama greške od jedne sigme. Gde više tačaka ima istu stacionažu, linije prate najveću i najmanju vrednost.</translation>
    </message>
    <message>
      <source>Profiles</source>
      <translation>Profili</translation>
    </message>
    <message>
      <source>Layer units</source>
      <translation>Jedinice sloja</translation>
    </message>
    <message>
      <source>fits</source>
      <translation>uklapa se</translation>
    </message>
    <message>
      <source>does not fit</source>
      <translation>ne uklapa se</translation>
    </message>
    <message>
      <source>untested</source>
      <translation>netestirana</translation>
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
      <source>Place and date</source>
      <translation>Mesto i dan</translation>
    </message>
    <message>
      <source>Signature</source>
      <translation>Potpis</translation>
    </message>
    <message>
      <source>Warnings: {count}. Read them before you rely on this result.</source>
      <translation>Upozorenja: {count}. Pročitajte ih pre nego što se oslonite na ovaj rezultat.</translation>
    </message>
    <message>
      <source>Written by Helmert {version} for QGIS on {date}.</source>
      <translation>Izrađeno dodatkom Helmert {version} za QGIS, {date}.</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Sloj</translation>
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
      <source>Variance</source>
      <translation>Varijansa</translation>
    </message>
    <message>
      <source>Estimated from the residuals</source>
      <translation>Ocenjena iz popravaka</translation>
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
      <source>A residual is the transformed source minus the target.</source>
      <translation>Popravka je transformisani položaj iz polaznog sistema minus položaj u ciljnom sistemu.</translation>
    </message>
    <message>
      <source>A displacement is the transformed source (the later epoch) minus the target (the reference epoch).</source>
      <translation>Pomeranje je transformisani položaj iz polaznog sistema (kontrolna epoha) minus položaj u ciljnom sistemu (nulta epoha).</translation>
    </message>
    <message>
      <source>The parameters are geocentric, in metres. In the tables, x, y and z of a point's difference are east, north and up, and azimuths run clockwise from true north.</source>
      <translation>Parametri su geocentrični, u metrima. U tabelama su x, y i z razlike na tački istok, sever i visina, a azimuti se mere od geografskog severa u smeru kazaljke na satu.</translation>
    </message>
    <message>
      <source>x is the first map axis, usually the easting, and y the second. Azimuths run clockwise from grid north. Translations are in the target's unit.</source>
      <translation>x je prva osa karte, obično istočna, a y druga. Azimuti se mere od severa koordinatne mreže u smeru kazaljke na satu. Translacije su u jedinici ciljnog sistema.</translation>
    </message>
    <message>
      <source>A negative change of height is downwards.</source>
      <translation>Negativna promena visine znači pomeranje naniže.</translation>
    </message>
    <message>
      <source>The coordinates are compared as they are, with no transformation.</source>
      <translation>Koordinate se porede takve kakve su, bez transformacije.</translation>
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
      <source>ALARM</source>
      <translation>ALARM</translation>
    </message>
    <message>
      <source>warning</source>
      <translation>upozorenje</translation>
    </message>
    <message>
      <source>within</source>
      <translation>ispod praga</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Prag</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>da</translation>
    </message>
    <message>
      <source>no</source>
      <translation>ne</translation>
    </message>
    <message>
      <source>Warning limit for heights</source>
      <translation>Prag upozorenja za visine</translation>
    </message>
    <message>
      <source>Alarm limit for heights</source>
      <translation>Prag alarma za visine</translation>
    </message>
    <message>
      <source>Accurate enough</source>
      <translation>Dovoljno tačna</translation>
    </message>
    <message>
      <source>Limits are in mm. A point that has a limit for heights is checked in plan (dxy) and in height (dz) apart. A point is accurate enough if the test would find a movement of the size of its limit.</source>
      <translation>Pragovi su u mm. Tačka koja ima prag za visine proverava se odvojeno po horizontalnom položaju (dxy) i po visini (dz). Tačka je dovoljno tačna ako bi test otkrio pomeranje veličine njenog praga.</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Pragovi</translation>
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
      <source>Movements</source>
      <translation>Pomeranja</translation>
    </message>
    <message>
      <source>Displacement against time</source>
      <translation>Pomeranje tokom vremena</translation>
    </message>
    <message>
      <source>in height</source>
      <translation>po visini</translation>
    </message>
    <message>
      <source>Total movement</source>
      <translation>Ukupno pomeranje</translation>
    </message>
    <message>
      <source>Movement since the epoch before</source>
      <translation>Pomeranje od prethodne epohe</translation>
    </message>
    <message>
      <source>Annual amplitude</source>
      <translation>Godišnja amplituda</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>Trend</translation>
    </message>
    <message>
      <source>Lengths are in mm. The total is measured from the reference epoch to each point's last epoch.</source>
      <translation>Dužine su u mm. Ukupno pomeranje se računa od nulte epohe do poslednje epohe svake tačke.</translation>
    </message>
    <message>
      <source>A jump happened between the epoch that is named and the point's epoch before.</source>
      <translation>Skok se desio između navedene epohe i prethodne epohe te tačke.</translation>
    </message>
    <message>
      <source>Jumps</source>
      <translation>Skokovi</translation>
    </message>
    <message>
      <source>First unstable</source>
      <translation>Nestab. od</translation>
    </message>
    <message>
      <source>Epochs</source>
      <translation>Epohe</translation>
    </message>
    <message>
      <source>Outliers</source>
      <translation>Grube greške</translation>
    </message>
    <message>
      <source>Velocities and their standard deviations are in mm a year. Where the trend is not a steady rate, the velocity is only a mean.</source>
      <translation>Brzine i njihove standardne devijacije date su u mm godišnje. Gde kretanje nije ravnomerno, brzina je samo srednja vrednost.</translation>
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
      <source>Only the {count} epochs that fit worst are listed.</source>
      <translation>Navedene su samo epohe koje se najlošije uklapaju ({count}).</translation>
    </message>
    <message>
      <source>The band about the model is as wide as a displacement's confidence interval at {level} %.</source>
      <translation>Pojas oko modela širok je koliko interval poverenja pomeranja za {level} %.</translation>
    </message>
    <message>
      <source>The whiskers are one sigma. A diamond marks a significant value, and a ring a limit that is reached.</source>
      <translation>Crtice greške su jedna sigma. Romb označava značajnu vrednost, a prsten dostignut prag.</translation>
    </message>
    <message>
      <source>{size} since {epoch}</source>
      <translation>{size} od {epoch}</translation>
    </message>
    <message>
      <source>{size} in all</source>
      <translation>ukupno {size}</translation>
    </message>
    <message>
      <source>jump of {size} at {epoch}</source>
      <translation>skok od {size} u epohi {epoch}</translation>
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
      <source>known, not significant</source>
      <translation>poznat, nije značajan</translation>
    </message>
    <message>
      <source>unconfirmed</source>
      <translation>nepotvrđen</translation>
    </message>
    <message>
      <source>known</source>
      <translation>poznat</translation>
    </message>
    <message>
      <source>found</source>
      <translation>otkriven</translation>
    </message>
    <message>
      <source>Epochs: {count}, from {first} to {last}.</source>
      <translation>Epohe: {count}, od {first} do {last}.</translation>
    </message>
    <message>
      <source>An annual cycle does not make a point unstable. Its amplitude: {points}.</source>
      <translation>Godišnji ciklus ne čini tačku nestabilnom. Njegova amplituda: {points}.</translation>
    </message>
    <message>
      <source>Readings that are marked as outliers: {count}.</source>
      <translation>Merenja označenih kao grube greške: {count}.</translation>
    </message>
    <message>
      <source>{id} moved {size} at {epoch}</source>
      <translation>{id} se pomerila za {size} u epohi {epoch}</translation>
    </message>
    <message>
      <source>Unconfirmed jump in the last epoch: {points}. Measure again to tell it from a bad reading.</source>
      <translation>Nepotvrđen skok u poslednjoj epohi: {points}. Ponovite merenje da biste ga razlikovali od pogrešnog merenja.</translation>
    </message>
    <message>
      <source>The reading that these points are counted from is taken as an outlier, and their model stands in for it: {points}. If they really moved so much then, that movement is left out.</source>
      <translation>Merenje od kojeg se ove tačke računaju smatra se grubom greškom i zamenjuje ga njihov model: {points}. Ako su se tada zaista toliko pomerile, to pomeranje je izostavljeno.</translation>
    </message>
    <message>
      <source>The true sigmas are estimated at {ratio} times the stated ones.</source>
      <translation>Ocenjeni odnos stvarnih sigmi prema zadatim iznosi {ratio}.</translation>
    </message>
    <message>
      <source>The epochs are too few to show seasons or the kind of noise. A velocity is the slope of a straight line through a point's positions, and its standard deviation follows from the sigmas.</source>
      <translation>Epoha je premalo da bi se videle sezonske promene ili vrsta šuma. Brzina je nagib prave kroz položaje tačke, a njena standardna devijacija sledi iz sigmi.</translation>
    </message>
    <message>
      <source>Of {total} points, the model has an annual wave for {annual}, a semi-annual wave for {semiannual}, known jumps for {known} and found jumps for {found}. A velocity is the mean rate without these.</source>
      <translation>Ukupno tačaka: {total}. Od toga model ima godišnji talas za {annual}, polugodišnji talas za {semiannual}, poznate skokove za {known} i otkrivene skokove za {found}. Brzina je srednja vrednost bez tih uticaja.</translation>
    </message>
    <message>
      <source>The epochs do not cover a year well enough to show the seasons, so these may look like movement.</source>
      <translation>Epohe ne pokrivaju godinu dovoljno dobro da bi se videli sezonski uticaji, pa oni mogu ličiti na pomeranje.</translation>
    </message>
    <message>
      <source>White and flicker noise is estimated for {count} points. A coordinate usually scatters by {size}, and flicker noise makes the sigma of a velocity {ratio} times as large.</source>
      <translation>Broj tačaka za koje su ocenjeni beli i fliker šum: {count}. Uobičajeno rasipanje koordinate je {size}, a fliker šum uvećava sigmu brzine za faktor {ratio}.</translation>
    </message>
    <message>
      <source>White noise as the sigmas state is assumed for {count} points.</source>
      <translation>Broj tačaka za koje je pretpostavljen beli šum prema sigmama: {count}.</translation>
    </message>
    <message>
      <source>The datum of all epochs: {ids}.</source>
      <translation>Datumske tačke svih epoha: {ids}.</translation>
    </message>
    <message>
      <source>{id}: jump of {size} at {epoch} ({kind}).</source>
      <translation>{id}: skok od {size} u epohi {epoch} ({kind}).</translation>
    </message>
    <message>
      <source>{id}: {movement}. First unstable epoch: {epoch}.</source>
      <translation>{id}: {movement}. Prva nestabilna epoha: {epoch}.</translation>
    </message>
    <message>
      <source>Unstable points: {count} of {total}.</source>
      <translation>Nestabilne tačke: {count} od {total}.</translation>
    </message>
    <message>
      <source>No point could be tested, so a movement of any size could have been missed.</source>
      <translation>Nijedna tačka se nije mogla testirati, pa je pomeranje bilo koje veličine moglo ostati neotkriveno.</translation>
    </message>
    <message>
      <source>The test finds no single point unstable. Points tested: {count}.</source>
      <translation>Test nijednu pojedinačnu tačku ne proglašava nestabilnom. Testirano tačaka: {count}.</translation>
    </message>
    <message>
      <source>No movement was found. Points tested: {count}.</source>
      <translation>Pomeranje nije utvrđeno. Testirano tačaka: {count}.</translation>
    </message>
    <message>
      <source>Other unstable points: {points}.</source>
      <translation>Ostale nestabilne tačke: {points}.</translation>
    </message>
    <message>
      <source>Untested points ({count}): {ids}.</source>
      <translation>Netestirane tačke ({count}): {ids}.</translation>
    </message>
    <message>
      <source>ALARM. Points at or over the alarm limit: {count}.</source>
      <translation>ALARM. Tačaka na pragu alarma ili iznad njega: {count}.</translation>
    </message>
    <message>
      <source>Points at or over the warning limit: {count}.</source>
      <translation>Tačaka na pragu upozorenja ili iznad njega: {count}.</translation>
    </message>
    <message>
      <source>Points that are not accurate enough to check their limit: {count}.</source>
      <translation>Tačaka koje nisu dovoljno tačne za proveru praga: {count}.</translation>
    </message>
    <message>
      <source>In alarm: {points}.</source>
      <translation>U alarmu: {points}.</translation>
    </message>
    <message>
      <source>At the warning level: {points}.</source>
      <translation>Na nivou upozorenja: {points}.</translation>
    </message>
    <message>
      <source>No point has reached its limit.</source>
      <translation>Nijedna tačka nije dostigla svoj prag.</translation>
    </message>
    <message>
      <source>Not accurate enough for the limit: {ids}.</source>
      <translation>Nedovoljno tačne za prag: {ids}.</translation>
    </message>
    <message>
      <source>Not checked against a limit: {ids}.</source>
      <translation>Nisu proverene u odnosu na prag: {ids}.</translation>
    </message>
    <message>
      <source>At some points, a movement of any size could have been missed.</source>
      <translation>Na nekim tačkama je pomeranje bilo koje veličine moglo ostati neotkriveno.</translation>
    </message>
    <message>
      <source>A movement of up to {size} could have been missed.</source>
      <translation>Pomeranje do {size} moglo je ostati neotkriveno.</translation>
    </message>
    <message>
      <source>The smallest movement that the test reliably finds is between {low} and {high} mm, depending on the point.</source>
      <translation>Najmanje pomeranje koje test pouzdano otkriva iznosi od {low} do {high} mm, zavisno od tačke.</translation>
    </message>
    <message>
      <source>The smallest movement that the test reliably finds is {low} mm.</source>
      <translation>Najmanje pomeranje koje test pouzdano otkriva iznosi {low} mm.</translation>
    </message>
    <message>
      <source>In one direction, the test cannot check these points: {ids}.</source>
      <translation>U jednom pravcu test ne može da proveri ove tačke: {ids}.</translation>
    </message>
    <message>
      <source>This is an input file of GNU Gama, with observations that are not adjusted yet. Adjust it with gama-local and its option --xml, and choose the result.</source>
      <translation>Ovo je ulazna datoteka programa GNU Gama, sa opažanjima koja još nisu izravnata. Izravnajte je programom gama-local uz opciju --xml i izaberite rezultat.</translation>
    </message>
    <message>
      <source>Gama could not adjust this network: {reason}. Correct its input, and adjust it again.</source>
      <translation>Gama nije uspela da izravna ovu mrežu: {reason}. Ispravite ulazne podatke i ponovite izravnanje.</translation>
    </message>
    <message>
      <source>Gama's axes “{axes}” were turned so that x is east and y is north.</source>
      <translation>Ose „{axes}“ iz programa Gama okrenute su tako da je x istok, a y sever.</translation>
    </message>
    <message>
      <source>The adjustment has scaled the matrix by its a posteriori variance.</source>
      <translation>U izravnanju je matrica pomnožena varijansom a posteriori.</translation>
    </message>
    <message>
      <source>Gama wrote only a band of the matrix, so the correlations between the points are lost, and points may be judged wrongly. Adjust again with --cov-band -1.</source>
      <translation>Gama je upisala samo traku matrice, pa su korelacije između tačaka izgubljene i zaključci o tačkama mogu biti pogrešni. Ponovite izravnanje uz --cov-band -1.</translation>
    </message>
    <message>
      <source>JAG3D exports two files, and {name} is missing. Keep both in one folder, under one name.</source>
      <translation>JAG3D izvozi dve datoteke, a {name} nedostaje. Držite obe u istoj fascikli, pod istim nazivom.</translation>
    </message>
    <message>
      <source>The file holds a covariance matrix but no coordinates. Import the coordinates from their own list, and give this file to the analysis as the covariance matrix.</source>
      <translation>Datoteka sadrži kovarijacionu matricu, ali ne i koordinate. Uvezite koordinate iz njihovog spiska, a ovu datoteku zadajte u analizi kao kovarijacionu matricu.</translation>
    </message>
    <message>
      <source>The matrix has a negative variance for these points: {ids}. Export the file again.</source>
      <translation>Matrica ima negativnu varijansu za ove tačke: {ids}. Ponovo izvezite datoteku.</translation>
    </message>
    <message>
      <source>The file has no covariance matrix, so its points are taken as independent.</source>
      <translation>Datoteka nema kovarijacionu matricu, pa se njene tačke smatraju nezavisnim.</translation>
    </message>
    <message>
      <source>The file gives {id} the sigma {stated} m beside its coordinate, but {found} m in the matrix. The matrix is used. Ask the file's author which is right.</source>
      <translation>Datoteka za {id} navodi sigmu {stated} m uz koordinatu, a {found} m u matrici. Koristi se matrica. Pitajte autora datoteke koja je vrednost ispravna.</translation>
    </message>
    <message>
      <source>The INFO matrix is singular, or has more than {limit} unknowns, and cannot be inverted. Export the solution with a COVA matrix.</source>
      <translation>INFO matrica je singularna ili je broj njenih nepoznatih veći od {limit}, pa se ne može invertovati. Izvezite rešenje sa COVA matricom.</translation>
    </message>
    <message>
      <source>Line {line} has {count} terms where a matrix of {size} rows needs {expected}: “{text}”. Give the full matrix or one triangle, with one line for each coordinate.</source>
      <translation>Broj članova u redu {line} je {count}, a matrica dimenzije {size} zahteva {expected}: „{text}“. Zadajte punu matricu ili jedan trougao, sa po jednim redom za svaku koordinatu.</translation>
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
      <source>Cannot read {path} as a DXF drawing: {reason}. Save it as DXF from a CAD program.</source>
      <translation>Nije moguće pročitati {path} kao DXF crtež: {reason}. Sačuvajte ga kao DXF iz CAD programa.</translation>
    </message>
    <message>
      <source>The file names no unit, so its coordinates are taken as they stand.</source>
      <translation>Datoteka ne navodi jedinicu, pa se njene koordinate uzimaju takve kakve su.</translation>
    </message>
    <message>
      <source>These points were switched off in the Georeferencer, and have 0 in the field enable: {ids}.</source>
      <translation>Ove tačke su isključene u alatu Georeferencer i imaju 0 u polju enable: {ids}.</translation>
    </message>
    <message>
      <source>LandXML has the northing first. A few programs break this rule, so check a point that you know.</source>
      <translation>U formatu LandXML severna koordinata je prva. Neki programi krše to pravilo, pa proverite tačku koju poznajete.</translation>
    </message>
    <message>
      <source>The times are in {system}, as in the file.</source>
      <translation>Vremena su u sistemu {system}, kao u datoteci.</translation>
    </message>
    <message>
      <source>The heights are above the geoid, not above the ellipsoid.</source>
      <translation>Visine su iznad geoida, a ne iznad elipsoida.</translation>
    </message>
    <message>
      <source>This {format} file holds raw observations only, and no coordinates. Adjust them first, for example with GNU Gama or JAG3D, and import the result.</source>
      <translation>Ova {format} datoteka sadrži samo sirova opažanja, bez koordinata. Prvo ih izravnajte, npr. programom GNU Gama ili JAG3D, pa uvezite rezultat.</translation>
    </message>
    <message>
      <source>This {format} file holds no coordinates. Export it again with its points.</source>
      <translation>Ova {format} datoteka ne sadrži koordinate. Izvezite je ponovo zajedno sa tačkama.</translation>
    </message>
    <message>
      <source>These points have no stored coordinates, and were left out ({count}): {ids}. Compute or adjust them first if you need them.</source>
      <translation>Ove tačke nemaju sačuvane koordinate, pa su izostavljene ({count}): {ids}. Ako su vam potrebne, prvo ih izračunajte ili izravnajte.</translation>
    </message>
    <message>
      <source>The positions in these lines are not fixed solutions, and may be off by far more than their sigmas ({count}): {lines}. Filter them out before an analysis.</source>
      <translation>Položaji u ovim redovima nisu fiksna rešenja i mogu odstupati mnogo više od svojih sigmi ({count}): {lines}. Pre analize ih uklonite filterom.</translation>
    </message>
    <message>
      <source>The file is too large for a coordinate list. The limits are {size} MB, {lines} lines, {columns} columns and {length} characters in a line. Split the file, or load it with QGIS's Data Source Manager.</source>
      <translation>Datoteka je prevelika za spisak koordinata. Ograničenja: veličina {size} MB, broj redova {lines}, kolona {columns}, znakova u redu {length}. Podelite datoteku ili je učitajte kroz „Data Source Manager“ u QGIS-u.</translation>
    </message>
    <message>
      <source>The file is damaged, or is neither text nor a workbook. Save it again as CSV or xlsx.</source>
      <translation>Datoteka je oštećena ili nije ni tekst ni radna sveska. Ponovo je sačuvajte kao CSV ili xlsx.</translation>
    </message>
    <message>
      <source>Line {line} is not valid {format}: “{text}”. Correct or delete the line, or export the file again.</source>
      <translation>Red {line} nije ispravan {format}: „{text}“. Ispravite ili obrišite red, ili ponovo izvezite datoteku.</translation>
    </message>
    <message>
      <source>Line {line} has “{value}” in column {column}, which cannot be a {axis}: “{text}”. Correct the value, or set COLUMNS or ANGLES.</source>
      <translation>Red {line} ima „{value}“ u koloni {column}, što ne može biti {axis}: „{text}“. Ispravite vrednost ili zadajte COLUMNS ili ANGLES.</translation>
    </message>
    <message>
      <source>longitude</source>
      <translation>geografska dužina</translation>
    </message>
    <message>
      <source>latitude</source>
      <translation>geografska širina</translation>
    </message>
    <message>
      <source>The angle “{text}” in line {line} was read as {value} degrees.</source>
      <translation>Ugao „{text}“ u redu {line} pročitan je kao {value}°.</translation>
    </message>
    <message>
      <source>The header names latitude and longitude, but “{text}” is no angle. It was read as a length.</source>
      <translation>Zaglavlje navodi geografsku širinu i dužinu, ali „{text}“ nije ugao. Pročitano je kao linearna veličina.</translation>
    </message>
    <message>
      <source>The coordinates were read as decimal numbers, but they may be DD.MMSS: in all of them, as in “{text}”, the minutes and seconds would be under 60. Set ANGLES to say which they are.</source>
      <translation>Koordinate su pročitane kao decimalni brojevi, ali su možda u zapisu DD.MMSS: u svima bi, kao u „{text}“, minuti i sekunde bili manji od 60. U ANGLES zadajte o kom zapisu je reč.</translation>
    </message>
    <message>
      <source>These points have no coordinates in columns {east} and {north}, and were left out: {ids}.</source>
      <translation>Ove tačke nemaju koordinate u kolonama {east} i {north}, pa su izostavljene: {ids}.</translation>
    </message>
    <message>
      <source>Column {column} was read as the height. If it is a code or a standard deviation, set COLUMNS.</source>
      <translation>Kolona {column} je pročitana kao visina. Ako je to kod ili standardna devijacija, zadajte COLUMNS.</translation>
    </message>
    <message>
      <source>Line {line} seems to hold two systems side by side: “{text}”. Import the list once for each, with COLUMNS set to {first} and to {second}. Write y before x where north comes first.</source>
      <translation>Red {line} izgleda sadrži dva sistema jedan pored drugog: „{text}“. Uvezite spisak po jednom za svaki, sa COLUMNS postavljenim na {first}, odnosno na {second}. Gde je sever prvi, napišite y pre x.</translation>
    </message>
    <message>
      <source>Line {line} seems to name epochs, but gives no dates: “{text}”. Write the date into the name of each column, such as 2024-03-31. To import one epoch, set COLUMNS, such as id,z or id,-,z for heights.</source>
      <translation>Red {line} izgleda navodi epohe, ali ne i njihove dane: „{text}“. Upišite dan u naziv svake kolone, npr. 2024-03-31. Da biste uvezli jednu epohu, zadajte COLUMNS, npr. id,z ili id,-,z za visine.</translation>
    </message>
    <message>
      <source>Several tabs in a row were read as one. Check that the values are in the right columns.</source>
      <translation>Više uzastopnih tabulatora pročitano je kao jedan. Proverite da li su vrednosti u pravim kolonama.</translation>
    </message>
    <message>
      <source>The points in these lines have no height, and get none: {lines}.</source>
      <translation>Tačke u ovim redovima nemaju visinu i ne dobijaju je: {lines}.</translation>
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
      <source>Columns are separated by {separator}.</source>
      <translation>Kolone su razdvojene ovako: {separator}.</translation>
    </message>
    <message>
      <source>Column {east} was assumed to be east and column {north} north. Many countries call north X, and PNEZD files put it first. If this list has them the other way round, set COLUMNS to {swapped}.</source>
      <translation>Pretpostavljeno je da je kolona {east} istok, a kolona {north} sever. U mnogim zemljama sever se označava sa X, a u PNEZD datotekama je prvi. Ako je u ovom spisku obrnuto, postavite COLUMNS na {swapped}.</translation>
    </message>
    <message>
      <source>The table has one row for each point and epoch. Epochs: {epochs}.</source>
      <translation>Tabela ima po jedan red za svaku tačku i epohu. Epohe: {epochs}.</translation>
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
      <source>The list has no ID column, so the points were numbered from 1. If it has one, set COLUMNS.</source>
      <translation>Spisak nema kolonu sa oznakama, pa su tačke numerisane od 1. Ako je ima, zadajte COLUMNS.</translation>
    </message>
    <message>
      <source>The ID is missing or repeated in these lines: {lines}.</source>
      <translation>Oznaka nedostaje ili se ponavlja u ovim redovima: {lines}.</translation>
    </message>
    <message>
      <source>COLUMNS is “{columns}”, but it must name x and y once each, or z alone, and the list has {count} columns. Write one of id, x, y, z, sx, sy, sz or - for each column, such as id,y,x,z.</source>
      <translation>COLUMNS je „{columns}“, a mora navesti x i y po jednom, ili samo z; broj kolona u spisku je {count}. Za svaku kolonu napišite jedno od id, x, y, z, sx, sy, sz ili -, npr. id,y,x,z.</translation>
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
      <source>Column {column} was read as the epoch. If it is a coordinate, set COLUMNS.</source>
      <translation>Kolona {column} je pročitana kao epoha. Ako je to koordinata, zadajte COLUMNS.</translation>
    </message>
    <message>
      <source>Column {column} was read as a coordinate, but it may hold decimal years. If so, set COLUMNS.</source>
      <translation>Kolona {column} je pročitana kao koordinata, ali možda sadrži decimalne godine. Ako je tako, zadajte COLUMNS.</translation>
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
      <source>If the columns with dates hold the heights of epochs, set COLUMNS to {columns}.</source>
      <translation>Ako kolone sa danom u nazivu sadrže visine po epohama, postavite COLUMNS na {columns}.</translation>
    </message>
    <message>
      <source>These columns have no readable date in their name, and were kept as attributes: {columns}.</source>
      <translation>Iz naziva ovih kolona ne može se pročitati dan, pa su zadržane kao atributi: {columns}.</translation>
    </message>
    <message>
      <source>This QGIS cannot read {format} workbooks. Save the sheet as CSV.</source>
      <translation>Ovaj QGIS ne može da čita {format} radne sveske. Sačuvajte list kao CSV.</translation>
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
      <source>The file has the format {format}, but it was read as a plain list because COLUMNS is set.</source>
      <translation>Datoteka je u formatu {format}, ali je pročitana kao običan spisak jer je zadato COLUMNS.</translation>
    </message>
    <message>
      <source>COLUMNS does not fit this file, and was not used.</source>
      <translation>COLUMNS ne odgovara ovoj datoteci, pa nije upotrebljeno.</translation>
    </message>
    <message>
      <source>The file has the format {format}.</source>
      <translation>Datoteka je u formatu {format}.</translation>
    </message>
    <message>
      <source>These IDs are repeated, and all their rows were kept: {ids}.</source>
      <translation>Ove oznake se ponavljaju, a svi njihovi redovi su zadržani: {ids}.</translation>
    </message>
    <message>
      <source>These points have no height, and get none: {ids}.</source>
      <translation>Ove tačke nemaju visinu i ne dobijaju je: {ids}.</translation>
    </message>
    <message>
      <source>The {format} file is incomplete or damaged (at: {part}). Export the file again.</source>
      <translation>{format} datoteka je nepotpuna ili oštećena (mesto: {part}). Ponovo izvezite datoteku.</translation>
    </message>
    <message>
      <source>Cannot read {path}: {reason}. Check the path, and close any program that uses the file.</source>
      <translation>Nije moguće pročitati {path}: {reason}. Proverite putanju i zatvorite programe koji koriste datoteku.</translation>
    </message>
    <message>
      <source>The encoding is {encoding}.</source>
      <translation>Kodiranje je {encoding}.</translation>
    </message>
    <message>
      <source>Line {line} has the XML entity “{name}”, and entities are not read. Export the file again.</source>
      <translation>Red {line} sadrži XML entitet „{name}“, a entiteti se ne čitaju. Ponovo izvezite datoteku.</translation>
    </message>
    <message>
      <source>An axis needs points with a position in plan, and these have none. Clear the axis.</source>
      <translation>Za osovinu su potrebne tačke sa horizontalnim položajem, a ove ga nemaju. Uklonite osovinu.</translation>
    </message>
    <message>
      <source>The axis “{layer}” lies far from every point. Check the CRS of both layers.</source>
      <translation>Osovina „{layer}“ leži daleko od svih tačaka. Proverite KRS oba sloja.</translation>
    </message>
    <message>
      <source>The axis “{layer}” must be one connected line. Select one line, or join its parts.</source>
      <translation>Osovina „{layer}“ mora biti jedna neprekidna linija. Izaberite jednu liniju ili spojite njene delove.</translation>
    </message>
    <message>
      <source>“{layer}” is a table with no geometry, so only its heights can be analysed. Choose a height model, or make points of it with “Import coordinate list” (helmert:import).</source>
      <translation>„{layer}“ je tabela bez geometrije, pa se mogu analizirati samo njene visine. Izaberite visinski model ili napravite od nje tačke algoritmom „Uvezi spisak koordinata“ (helmert:import).</translation>
    </message>
    <message>
      <source>A geocentric fit needs a 3D model. Choose one, or switch the geocentric option off.</source>
      <translation>Za geocentrično uklapanje potreban je 3D model. Izaberite ga ili isključite geocentričnu opciju.</translation>
    </message>
    <message>
      <source>“{model}” needs Z to be the vertical, which it is not in a geocentric fit or in degrees. Use layers in a projected CRS, or choose “Helmert 3D”.</source>
      <translation>Model „{model}“ zahteva da Z bude vertikala, što ne važi kod geocentričnog uklapanja ili u stepenima. Koristite slojeve čiji je KRS u projekciji ili izaberite „Helmert 3D“.</translation>
    </message>
    <message>
      <source>“{model}” compares the coordinates as they are, but the layers differ in CRS ({source} and {target}). Bring them into one CRS, or choose a model that fits a transformation.</source>
      <translation>Model „{model}“ poredi koordinate takve kakve su, ali slojevi imaju različite KRS-ove ({source} i {target}). Prevedite ih u isti KRS ili izaberite model koji određuje transformaciju.</translation>
    </message>
    <message>
      <source>“{layer}” is geocentric, so displacements and sigmas are along X, Y and Z. For east, north and up, convert it to degrees with ogr2ogr. “Reproject layer” gets geocentric layers wrong.</source>
      <translation>Sloj „{layer}“ je geocentričan, pa su pomeranja i sigme duž osa X, Y i Z. Za istok, sever i visinu preračunajte ga u stepene programom ogr2ogr. „Reproject layer“ pogrešno preračunava geocentrične slojeve.</translation>
    </message>
    <message>
      <source>Lengths in {crs} are {scale} times the true ones here, and so are the displacements. Reproject the layers to a CRS made for surveying.</source>
      <translation>Odnos dužina u {crs} prema stvarnim ovde iznosi {scale}, što važi i za pomeranja. Reprojektujte slojeve u KRS namenjen premeru.</translation>
    </message>
    <message>
      <source>These points of “{layer}” have no Z, which the model needs: {ids}. Name a height field under Advanced, give them heights, leave them out, or choose a 2D model.</source>
      <translation>Ove tačke sloja „{layer}“ nemaju Z, koje je potrebno modelu: {ids}. Zadajte polje visine u naprednim parametrima (Advanced Parameters), dodelite im visine, izostavite ih ili izaberite 2D model.</translation>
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
      <source>The points have heights, which this model does not test: a settlement goes unseen. To test them, choose “Levelled Helmert 3D” or another 3D model, or run again with “Height shift”.</source>
      <translation>Tačke imaju visine, koje ovaj model ne testira: sleganje ostaje neotkriveno. Da biste ih testirali, izaberite „Helmert 3D bez nagiba“ ili drugi 3D model, ili ponovite analizu sa modelom „Translacija po visini“.</translation>
    </message>
    <message>
      <source>The positions in plan differ between the epochs, and this model does not test them. To test them, choose a 2D or a 3D model.</source>
      <translation>Horizontalni položaji se razlikuju između epoha, a ovaj model ih ne testira. Da biste ih testirali, izaberite 2D ili 3D model.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” cannot be read. {reason}</source>
      <translation>Kovarijaciona matrica „{name}“ se ne može pročitati. {reason}</translation>
    </message>
    <message>
      <source>“{layer}” comes from an adjustment, so its points are correlated. Without their matrix, movements may be missed or put on the wrong points. Give the adjustment's file as the covariance matrix.</source>
      <translation>Sloj „{layer}“ potiče iz izravnanja, pa su njegove tačke korelisane. Bez njihove matrice pomeranja mogu ostati neotkrivena ili se pripisati pogrešnim tačkama. Zadajte datoteku izravnanja kao kovarijacionu matricu.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” lacks these points of “{layer}”, or one of their coordinates that the model needs: {ids}. Check the file, the ID field and the model, or leave these points out.</source>
      <translation>U kovarijacionoj matrici „{name}“ nedostaju ove tačke sloja „{layer}“ ili neka njihova koordinata potrebna modelu: {ids}. Proverite datoteku, polje sa oznakama i model ili izostavite te tačke.</translation>
    </message>
    <message>
      <source>“{layer}” has x and y the other way round than the covariance matrix “{name}”, in which x is east. Make the layer from that file with “Import coordinate list” (helmert:import).</source>
      <translation>U sloju „{layer}“ su x i y obrnuti u odnosu na kovarijacionu matricu „{name}“, u kojoj je x istok. Napravite sloj iz te datoteke algoritmom „Uvezi spisak koordinata“ (helmert:import).</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” belongs to other coordinates than “{layer}”: {id} differs by {distance} m. Check that it is the file of this epoch, and that the layer was not moved or reprojected.</source>
      <translation>Kovarijaciona matrica „{name}“ odnosi se na druge koordinate nego što su u sloju „{layer}“: {id} se razlikuje za {distance} m. Proverite da je to datoteka ove epohe i da sloj nije pomeren ili reprojektovan.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” gives “{layer}” sigmas from {least} to {most} mm.</source>
      <translation>Kovarijaciona matrica „{name}“ daje sloju „{layer}“ sigme od {least} do {most} mm.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” names no unit, so it is taken in the square of the layer's unit. To be sure, begin the file with a line such as “covariance mm2” or “covariance m2”.</source>
      <translation>Kovarijaciona matrica „{name}“ ne navodi jedinicu, pa se uzima kvadrat jedinice sloja. Da biste bili sigurni, započnite datoteku redom poput „covariance mm2“ ili „covariance m2“.</translation>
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
      <source>The {times} times of the shots were grouped into {count} rounds, each named by its first shot. A round ends at a pause of more than {minutes} minutes.</source>
      <translation>Vremena opažanja ({times}) grupisana su u cikluse merenja ({count}), od kojih je svaki nazvan po svom prvom opažanju. Ciklus se završava pauzom dužom od {minutes} min.</translation>
    </message>
    <message>
      <source>A round also ends before a point that it already holds.</source>
      <translation>Ciklus se završava i pre tačke koju već sadrži.</translation>
    </message>
    <message>
      <source>To group them differently, set the pause between rounds (ROUND_GAP).</source>
      <translation>Da biste ih grupisali drugačije, zadajte pauzu između ciklusa merenja (ROUND_GAP).</translation>
    </message>
    <message>
      <source>These jumps are not between the first and the last epoch, so they are ignored: {dates}.</source>
      <translation>Ovi skokovi nisu između prve i poslednje epohe, pa se zanemaruju: {dates}.</translation>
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
      <source>Duplicate IDs in “{layer}”: {ids}. Give each point its own ID, or select one feature of each.</source>
      <translation>Ponovljene oznake u sloju „{layer}“: {ids}. Dajte svakoj tački sopstvenu oznaku ili izaberite po jedan objekat za svaku.</translation>
    </message>
    <message>
      <source>“{layer}” is a table with no geometry. Name its height field for a height model, or make points of it with “Import coordinate list” (helmert:import).</source>
      <translation>„{layer}“ je tabela bez geometrije. Za visinski model zadajte njeno polje visine, ili napravite od nje tačke algoritmom „Uvezi spisak koordinata“ (helmert:import).</translation>
    </message>
    <message>
      <source>The datum expression {expression} is true for none of the common points. Correct it, or clear it to let all points carry the fit.</source>
      <translation>Izraz za datumske tačke {expression} ne važi ni za jednu identičnu tačku. Ispravite ga ili ga obrišite da bi sve tačke mogle da uđu u uklapanje.</translation>
    </message>
    <message>
      <source>The warning limit is above the alarm limit for these points: {ids}. Exchange the two.</source>
      <translation>Za ove tačke je prag upozorenja iznad praga alarma: {ids}. Zamenite im mesta.</translation>
    </message>
    <message>
      <source>The limits for heights are not checked, because the model has no heights. Choose a 3D model.</source>
      <translation>Pragovi za visine se ne proveravaju, jer model nema visine. Izaberite 3D model.</translation>
    </message>
    <message>
      <source>A geocentric layer has no heights for a limit. Convert it to degrees with ogr2ogr.</source>
      <translation>Geocentrični sloj nema visine na koje bi se prag odnosio. Preračunajte ga u stepene programom ogr2ogr.</translation>
    </message>
    <message>
      <source>These points have a limit of 0 or less: {ids}. Give a positive length, or leave the limit empty.</source>
      <translation>Prag ovih tačaka je 0 ili manji: {ids}. Zadajte pozitivnu dužinu ili ostavite prag prazan.</translation>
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
      <source>Rows of “{layer}” with no height ({count}): {ids}. They take no part in the fit.</source>
      <translation>Redovi sloja „{layer}“ bez visine ({count}): {ids}. Ne ulaze u uklapanje.</translation>
    </message>
    <message>
      <source>The ID field “{field}” of “{layer}” holds the row numbers, so the points are joined by their order. The field “{likely}” is more likely to name them.</source>
      <translation>Polje sa oznakama „{field}“ sloja „{layer}“ sadrži brojeve redova, pa se tačke povezuju po redosledu. Njihove oznake su verovatnije u polju „{likely}“.</translation>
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
      <source>“{layer}” has new features that are not saved yet. Save its edits first.</source>
      <translation>Sloj „{layer}“ ima nove objekte koji još nisu sačuvani. Prvo sačuvajte izmene.</translation>
    </message>
    <message>
      <source>The field “{field}” of “{layer}” holds no number at: {values}. Give numbers, without a unit.</source>
      <translation>Polje „{field}“ sloja „{layer}“ ne sadrži broj za: {values}. Zadajte brojeve, bez jedinice.</translation>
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
      <source>Sigmas of “{layer}”: {sources}.</source>
      <translation>Sigme sloja „{layer}“: {sources}.</translation>
    </message>
    <message>
      <source>“{layer}” has no CRS, so its coordinates are taken as metres.</source>
      <translation>Sloj „{layer}“ nema KRS, pa se uzima da su koordinate u metrima.</translation>
    </message>
    <message>
      <source>The sigmas in {fields} of “{layer}” are too small to be in {unit}. The import writes them in the unit of the coordinates: choose “Layer units”, and give constants and limits in that unit too.</source>
      <translation>Sigme u {fields} sloja „{layer}“ premale su da bi bile u {unit}. Uvoz ih upisuje u jedinici koordinata: izaberite „Jedinice sloja“, pa i konstante i pragove zadajte u toj jedinici.</translation>
    </message>
    <message>
      <source>“{layer}” has fields of sigmas that are not used: {fields}. If they hold the points' accuracy, choose them as the sigma fields under Advanced.</source>
      <translation>Sloj „{layer}“ ima polja sa sigmama koja se ne koriste: {fields}. Ako sadrže tačnost tačaka, izaberite ih kao polja sigme u naprednim parametrima (Advanced Parameters).</translation>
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
      <source>The transformed heights are in the target's unit, although the points keep the source's CRS.</source>
      <translation>Transformisane visine su u jedinici ciljnog sistema, iako tačke zadržavaju KRS polaznog sloja.</translation>
    </message>
    <message>
      <source>Only the site calibration takes a point's plan or height alone. Choose it, or clear the control field.</source>
      <translation>Jedino lokalna kalibracija može da uzme samo horizontalni položaj ili samo visinu tačke. Izaberite nju ili poništite izbor polja namene tačke.</translation>
    </message>
    <message>
      <source>The control field “{field}” must hold xy, z, xyz or nothing. Correct it at these points: {ids}.</source>
      <translation>Polje namene tačke „{field}“ mora sadržati xy, z, xyz ili biti prazno. Ispravite ga za ove tačke: {ids}.</translation>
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
      <source>The field {old} is written as {new}, because its name is taken.</source>
      <translation>Polje {old} se upisuje kao {new}, jer je njegov naziv zauzet.</translation>
    </message>
    <message>
      <source>it is not a {format} file</source>
      <translation>to nije {format} datoteka</translation>
    </message>
    <message>
      <source>The run failed after it had replaced its tables in {path}. Run it again.</source>
      <translation>Izvršavanje nije uspelo nakon što su tabele u {path} već zamenjene. Ponovo pokrenite algoritam.</translation>
    </message>
    <message>
      <source>Cannot append to an existing layer. Write a new layer, then merge the two.</source>
      <translation>Nije moguće dodavanje u postojeći sloj. Upišite novi sloj, pa spojite ta dva sloja.</translation>
    </message>
    <message>
      <source>the layer “{layer}” is being edited</source>
      <translation>sloj „{layer}“ se upravo uređuje</translation>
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
      <source>Points with no height cannot be written to {path} beside points with one. Save to a GeoPackage.</source>
      <translation>Tačke bez visine ne mogu se upisati u {path} zajedno sa tačkama koje je imaju. Sačuvajte u GeoPackage.</translation>
    </message>
    <message>
      <source>it holds only one type of geometry</source>
      <translation>format čuva samo jedan tip geometrije</translation>
    </message>
    <message>
      <source>it needs a geometry, and this table has none</source>
      <translation>format zahteva geometriju, a ova tabela je nema</translation>
    </message>
    <message>
      <source>it cannot be read back</source>
      <translation>upisano se ne može ponovo pročitati</translation>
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
      <source>Cannot write {path}: its format needs the name of the file {file}. Move that file, or choose another name.</source>
      <translation>Nije moguće upisati {path}: tom formatu je potreban naziv koji nosi datoteka {file}. Premestite tu datoteku ili izaberite drugi naziv.</translation>
    </message>
    <message>
      <source>Cannot write {path}: a failed run could not be taken back there. Choose a file, a temporary layer, or a table in GeoPackage, SpatiaLite or PostGIS.</source>
      <translation>Nije moguće upisati {path}: neuspelo izvršavanje se tamo ne bi moglo poništiti. Izaberite datoteku, privremeni sloj ili tabelu u bazi GeoPackage, SpatiaLite ili PostGIS.</translation>
    </message>
    <message>
      <source>the table has no name</source>
      <translation>tabela nema naziv</translation>
    </message>
    <message>
      <source>the server does not answer</source>
      <translation>server ne odgovara</translation>
    </message>
    <message>
      <source>The format of {name} cannot hold this raster's values and position. Save to a GeoTIFF.</source>
      <translation>Format datoteke {name} ne može da sačuva vrednosti i položaj ovog rastera. Sačuvajte u GeoTIFF.</translation>
    </message>
    <message>
      <source>{path} does not hold the coordinate epoch {epoch}. Set it in the layer's CRS.</source>
      <translation>{path} ne sadrži epohu koordinata {epoch}. Zadajte je u KRS-u sloja.</translation>
    </message>
    <message>
      <source>it holds {found} of the {count} features</source>
      <translation>broj sačuvanih objekata je {found} od {count}</translation>
    </message>
    <message>
      <source>The format of {path} holds only {crs}, so the coordinates were converted to it.</source>
      <translation>Format datoteke {path} podržava samo {crs}, pa su koordinate preračunate u taj sistem.</translation>
    </message>
    <message>
      <source>it does not hold all coordinates and heights to 0.1 mm</source>
      <translation>format ne čuva sve koordinate i visine na 0,1 mm</translation>
    </message>
    <message>
      <source>Cannot write {path} in this format: {reason}. Save to a GeoPackage or a CSV file.</source>
      <translation>Nije moguće upisati {path} u ovom formatu: {reason}. Sačuvajte u GeoPackage ili CSV datoteku.</translation>
    </message>
    <message>
      <source>Cannot write {path}: it came out incomplete. Free some disk space, or choose another place.</source>
      <translation>Nije moguće upisati {path}: datoteka je nepotpuna. Oslobodite prostor na disku ili izaberite drugo mesto.</translation>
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
      <source>Smallest detectable displacement</source>
      <translation>Najmanje pomeranje koje se može otkriti</translation>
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
      <source>p-value</source>
      <translation>p-vrednost</translation>
    </message>
    <message>
      <source>Room on the map</source>
      <translation>Prostor na karti</translation>
    </message>
    <message>
      <source>Alarm (1 = warning, 2 = alarm)</source>
      <translation>Alarm (1 = upozorenje, 2 = alarm)</translation>
    </message>
    <message>
      <source>Accurate enough for the limit (1 = yes)</source>
      <translation>Dovoljno tačna za prag (1 = da)</translation>
    </message>
    <message>
      <source>Sigma along the axis</source>
      <translation>Sigma duž osovine</translation>
    </message>
    <message>
      <source>Sigma across the axis</source>
      <translation>Sigma upravno na osovinu</translation>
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
      <source>Outlier (1 = yes)</source>
      <translation>Gruba greška (1 = da)</translation>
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
      <source>Number of outliers</source>
      <translation>Broj grubih grešaka</translation>
    </message>
    <message>
      <source>{field}, in height</source>
      <translation>{field}, po visini</translation>
    </message>
    <message>
      <source>Largest jump</source>
      <translation>Najveći skok</translation>
    </message>
    <message>
      <source>First epoch after the largest jump</source>
      <translation>Prva epoha posle najvećeg skoka</translation>
    </message>
    <message>
      <source>Number of jumps</source>
      <translation>Broj skokova</translation>
    </message>
    <message>
      <source>Unconfirmed jump in the last epoch (1 = yes)</source>
      <translation>Nepotvrđen skok u poslednjoj epohi (1 = da)</translation>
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
      <source>Ellipse: major semi-axis</source>
      <translation>Elipsa: velika poluosa</translation>
    </message>
    <message>
      <source>Ellipse: minor semi-axis</source>
      <translation>Elipsa: mala poluosa</translation>
    </message>
    <message>
      <source>Ellipse: azimuth</source>
      <translation>Elipsa: azimut</translation>
    </message>
    <message>
      <source>{unit}/year</source>
      <translation>{unit}/god.</translation>
    </message>
    <message>
      <source>Transformed height</source>
      <translation>Transformisana visina</translation>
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
      <source>Congruence test: statistic</source>
      <translation>Test podudarnosti: statistika</translation>
    </message>
    <message>
      <source>Congruence test: degrees of freedom</source>
      <translation>Test podudarnosti: broj stepeni slobode</translation>
    </message>
    <message>
      <source>Congruence test: p-value</source>
      <translation>Test podudarnosti: p-vrednost</translation>
    </message>
    <message>
      <source>Number of common points</source>
      <translation>Broj identičnih tačaka</translation>
    </message>
    <message>
      <source>The run failed, and the older {path} could not be put back. It is kept in {place}.</source>
      <translation>Izvršavanje nije uspelo, a ranija datoteka {path} nije mogla da se vrati na svoje mesto. Sačuvana je u {place}.</translation>
    </message>
    <message>
      <source>The raster lies outside the CRS. Check its CRS and the direction.</source>
      <translation>Raster leži van oblasti KRS-a. Proverite njegov KRS i smer.</translation>
    </message>
    <message>
      <source>Sigmas need a layer of single points, and a fit with sigmas or redundancy. Switch the option off.</source>
      <translation>Za sigme su potrebni sloj pojedinačnih tačaka i uklapanje sa sigmama ili suvišnim merenjima. Isključite ovu opciju.</translation>
    </message>
    <message>
      <source>The sigmas are those of the transformation without Hausbrandt's correction.</source>
      <translation>Sigme se odnose na transformaciju bez Hausbrandtove korekcije.</translation>
    </message>
    <message>
      <source>“{layer}” has no Z, which this transformation needs. Give it heights with “Set Z value”.</source>
      <translation>Sloj „{layer}“ nema Z, koje je potrebno ovoj transformaciji. Dodelite visine algoritmom „Set Z value“.</translation>
    </message>
    <message>
      <source>The feature #{number} of “{layer}” has no Z, or lies outside the CRS. Check it and the layer's CRS.</source>
      <translation>Objekat br. {number} sloja „{layer}“ nema Z ili leži van oblasti KRS-a. Proverite objekat i KRS sloja.</translation>
    </message>
    <message>
      <source>This transformation turns circles into ellipses. Arcs stay arcs through their three transformed points; segmentize them first if that matters.</source>
      <translation>Ova transformacija pretvara krugove u elipse. Lukovi ostaju lukovi kroz svoje tri transformisane tačke; ako je to bitno, prvo ih podelite na segmente.</translation>
    </message>
    <message>
      <source>Features with no Z: {count}. They are taken to lie on the ellipsoid, which can shift them by millimetres per 100 m of height.</source>
      <translation>Objekata bez Z: {count}. Uzima se da leže na elipsoidu, što ih može pomeriti za nekoliko milimetara na 100 m visine.</translation>
    </message>
    <message>
      <source>A drawing cannot be moved by a geocentric fit. Fit the two grids without that option.</source>
      <translation>Crtež se ne može transformisati geocentričnim uklapanjem. Uklopite dva sistema bez te opcije.</translation>
    </message>
    <message>
      <source>This algorithm needs the Python package ezdxf, version {version} or later. Install it for the Python of QGIS with “python3 -m pip install --upgrade ezdxf” (on Windows in the OSGeo4W Shell), and restart QGIS.</source>
      <translation>Ovom algoritmu je potreban Python paket ezdxf, verzija {version} ili novija. Instalirajte ga za Python koji QGIS koristi naredbom „python3 -m pip install --upgrade ezdxf“ (na Windows-u u OSGeo4W Shell) i ponovo pokrenite QGIS.</translation>
    </message>
    <message>
      <source>Entities transformed: {count}.</source>
      <translation>Transformisano elemenata: {count}.</translation>
    </message>
    <message>
      <source>The drawing has no heights, so it stays at Z = 0.</source>
      <translation>Crtež nema visine, pa ostaje na Z = 0.</translation>
    </message>
    <message>
      <source>Circles and arcs that became ellipses: {count}.</source>
      <translation>Krugova i lukova koji su postali elipse: {count}.</translation>
    </message>
    <message>
      <source>Dimensions show the old lengths until a CAD program updates them. The scale is {scale}.</source>
      <translation>Kote prikazuju stare dužine dok ih CAD program ne ažurira. Razmera je {scale}.</translation>
    </message>
    <message>
      <source>These entities cannot be transformed, and are still at their old coordinates: {names}.</source>
      <translation>Ovi elementi se ne mogu transformisati i ostali su na starim koordinatama: {names}.</translation>
    </message>
    <message>
      <source>These entities cannot be written, and are missing from the result: {names}.</source>
      <translation>Ovi elementi se ne mogu upisati i nedostaju u rezultatu: {names}.</translation>
    </message>
    <message>
      <source>These block references are skewed, so each is now inside an unnamed block: {names}.</source>
      <translation>Ove reference blokova su iskošene, pa je svaka sada unutar neimenovanog bloka: {names}.</translation>
    </message>
    <message>
      <source>These blocks and images keep their shape, so parts of them are up to {miss} from their true place: {names}. Explode the blocks first if that matters.</source>
      <translation>Ovi blokovi i slike zadržavaju oblik, pa njihovi delovi odstupaju do {miss} od pravog položaja: {names}. Ako je to bitno, prvo razbijte blokove (Explode).</translation>
    </message>
    <message>
      <source>These entities are flat and stay so, at their mean height. Their vertices are up to {miss} from their true place: {names}.</source>
      <translation>Ovi elementi su ravni i takvi ostaju, na svojoj srednjoj visini. Njihova temena odstupaju do {miss} od pravog položaja: {names}.</translation>
    </message>
    <message>
      <source>These points are not accurate enough to check their limit, so a movement of that size may go unseen: {ids}. Measure them better, or add stable points near them.</source>
      <translation>Ove tačke nisu dovoljno tačne za proveru praga, pa pomeranje te veličine može ostati neotkriveno: {ids}. Izmerite ih tačnije ili dodajte stabilne tačke u njihovoj blizini.</translation>
    </message>
    <message>
      <source>These points have no limit, and are not checked against one: {ids}.</source>
      <translation>Ove tačke nemaju prag, pa se u odnosu na njega ne proveravaju: {ids}.</translation>
    </message>
    <message>
      <source>These stable points reach a limit, but their displacements depend on the datum of the adjustments: {ids}. Adjust both epochs as free networks on the stable points.</source>
      <translation>Ove stabilne tačke dostižu prag, ali njihova pomeranja zavise od geodetskog datuma izravnanja: {ids}. Izravnajte obe epohe kao slobodne mreže sa datumom na stabilnim tačkama.</translation>
    </message>
    <message>
      <source>Points imported: {count}.</source>
      <translation>Uvezeno tačaka: {count}.</translation>
    </message>
    <message>
      <source>The file implies the CRS {crs}, which was assigned.</source>
      <translation>Iz datoteke sledi KRS {crs}, koji je i dodeljen.</translation>
    </message>
    <message>
      <source>QGIS does not know the CRS that the file names, so the layer has none.</source>
      <translation>QGIS ne poznaje KRS koji datoteka navodi, pa ga sloj nema.</translation>
    </message>
    <message>
      <source>The coordinates are {kind}, but the layer has no CRS. Set CRS.</source>
      <translation>Koordinate su {kind}, ali sloj nema KRS. Zadajte ga u parametru CRS.</translation>
    </message>
    <message>
      <source>The coordinates are {kind}, and those of {crs} are not. The import reprojects nothing, so give the true CRS.</source>
      <translation>Koordinate su {kind}, a one u sistemu {crs} nisu. Uvoz ništa ne reprojektuje, pa zadajte pravi KRS.</translation>
    </message>
    <message>
      <source>The file implies the CRS {stated}, but {crs} was assigned, with no change of the coordinates.</source>
      <translation>Iz datoteke sledi KRS {stated}, ali je dodeljen {crs}, bez promene koordinata.</translation>
    </message>
    <message>
      <source>The file's unit is {unit} m. Its lengths were multiplied by {factor} to get the layer's unit.</source>
      <translation>Jedinica datoteke je {unit} m. Njene dužine su pomnožene sa {factor} da bi bile u jedinici sloja.</translation>
    </message>
    <message>
      <source>The file does not say which foot it means. To keep its values, give a CRS in feet.</source>
      <translation>Datoteka ne navodi o kojoj stopi je reč. Da biste zadržali njene vrednosti, zadajte KRS u stopama.</translation>
    </message>
    <message>
      <source>These points lie outside the area of {crs}: {ids}.</source>
      <translation>Ove tačke leže van oblasti sistema {crs}: {ids}.</translation>
    </message>
    <message>
      <source>With the axes swapped they lie inside it. Set COLUMNS, such as id,y,x,z, or use QGIS's tool “Swap X and Y coordinates”.</source>
      <translation>Sa zamenjenim osama leže unutar nje. Zadajte COLUMNS, npr. id,y,x,z, ili upotrebite QGIS-ov alat „Swap X and Y coordinates“.</translation>
    </message>
    <message>
      <source>Check the CRS, and leave it empty for a local grid.</source>
      <translation>Proverite KRS, a za lokalni sistem ga ostavite prazan.</translation>
    </message>
    <message>
      <source>angles in degrees</source>
      <translation>uglovi u stepenima</translation>
    </message>
    <message>
      <source>geocentric</source>
      <translation>geocentrične</translation>
    </message>
    <message>
      <source>lengths</source>
      <translation>dužine</translation>
    </message>
    <message>
      <source>The raster's ground control points do not place it. Georeference it first.</source>
      <translation>Orijentacione tačke rastera ne određuju njegov položaj. Prvo ga georeferencirajte.</translation>
    </message>
    <message>
      <source>Only the georeferencing changes. The cells are not resampled.</source>
      <translation>Menja se samo georeferenciranje. Ćelije se ne preuzorkuju.</translation>
    </message>
    <message>
      <source>A resampled raster cannot be saved as a VRT. Save to a GeoTIFF.</source>
      <translation>Preuzorkovani raster se ne može sačuvati kao VRT. Sačuvajte u GeoTIFF.</translation>
    </message>
    <message>
      <source>The mapping is not affine, so the raster is resampled.</source>
      <translation>Preslikavanje nije afino, pa se raster preuzorkuje.</translation>
    </message>
    <message>
      <source>The resampling misses the correction by up to {miss} pixels. Transform smaller tiles.</source>
      <translation>Najveće odstupanje preuzorkovanja od korekcije, u pikselima: {miss}. Transformišite manje isečke.</translation>
    </message>
    <message>
      <source>GDAL finds no raster bands in “{layer}”. Export the layer to a GeoTIFF first.</source>
      <translation>GDAL ne nalazi rasterske kanale u sloju „{layer}“. Prvo izvezite sloj u GeoTIFF.</translation>
    </message>
    <message>
      <source>“{layer}” is placed by a sensor model. Rectify it with “Warp (reproject)” first.</source>
      <translation>Položaj sloja „{layer}“ određen je modelom senzora. Prvo ga rektifikujte algoritmom „Warp (reproject)“.</translation>
    </message>
    <message>
      <source>“{layer}” has no georeferencing. As on the map, x is the column and y is minus the row.</source>
      <translation>Sloj „{layer}“ nije georeferenciran. Kao na karti, x je kolona, a y je red sa znakom minus.</translation>
    </message>
    <message>
      <source>This transformation needs heights, which a raster's corners lack. Fit a 2D or a levelled model.</source>
      <translation>Ovoj transformaciji su potrebne visine, koje uglovi rastera nemaju. Odredite 2D model ili model bez nagiba.</translation>
    </message>
    <message>
      <source>The raster is taken to lie on the ellipsoid.</source>
      <translation>Uzima se da raster leži na elipsoidu.</translation>
    </message>
    <message>
      <source>Only the plan is transformed. If the cells hold heights, they are still in the old height system.</source>
      <translation>Transformiše se samo horizontalni položaj. Ako ćelije sadrže visine, one su i dalje u starom visinskom sistemu.</translation>
    </message>
    <message>
      <source>This GDAL cannot store the coordinate epoch {epoch}. Set it in the layer's properties.</source>
      <translation>Ovaj GDAL ne može da sačuva epohu koordinata {epoch}. Zadajte je u svojstvima sloja.</translation>
    </message>
    <message>
      <source>“{layer}” changed during the run. Run the algorithm again.</source>
      <translation>Sloj „{layer}“ se promenio tokom izvršavanja. Ponovo pokrenite algoritam.</translation>
    </message>
    <message>
      <source>These points have no Z, or lie outside the CRS, and are written without a geometry: {ids}.</source>
      <translation>Ove tačke nemaju Z ili leže van oblasti KRS-a i upisuju se bez geometrije: {ids}.</translation>
    </message>
    <message>
      <source>A CRS here puts north first. PROJ is for east first, as on the map; give ogr2ogr the output PROJ_OGR.</source>
      <translation>U jednom od ovih KRS-ova sever je prvi. PROJ važi kada je istok prvi, kao na karti; programu ogr2ogr dajte izlaz PROJ_OGR.</translation>
    </message>
  </context>
</TS>

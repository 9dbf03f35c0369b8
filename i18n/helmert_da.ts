<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="da" sourcelanguage="en">
  <extra-note>Machine-made translation, not reviewed by native speakers. To correct it, see docs/translations.md.</extra-note>
  <context>
    <name>Helmert</name>
    <message>
      <source>Apply saved transformation</source>
      <translation>Anvend gemt transformation</translation>
    </message>
    <message>
      <source>helmert,apply,transform,parameters,inverse,local grid</source>
      <translation>helmert,anvend,transformer,parametre,invers,lokalt system</translation>
    </message>
    <message>
      <source>Transforms any vector layer with the parameter file of an earlier fit, or with its exact inverse. Attributes, parts, curves and M values are kept, and so is Z under a 2D model.</source>
      <translation>Transformerer et vilkårligt vektorlag med parameterfilen fra en tidligere indpasning eller med dens eksakte inverse. Attributter, dele, kurver og M-værdier bevares, og med en 2D-model også Z.</translation>
    </message>
    <message>
      <source>Add the sigmas that the parameters cause</source>
      <translation>Tilføj de spredninger, som parametrene medfører</translation>
    </message>
    <message>
      <source>For single points: hm_sx, hm_sy and hm_sz, without the points' own errors.</source>
      <translation>For enkeltpunkter: hm_sx, hm_sy og hm_sz, uden punkternes egne fejl.</translation>
    </message>
    <message>
      <source>Apply saved transformation to a DXF drawing</source>
      <translation>Anvend gemt transformation på en DXF-tegning</translation>
    </message>
    <message>
      <source>helmert,apply,transform,dxf,cad,drawing,local grid</source>
      <translation>helmert,anvend,transformer,dxf,cad,tegning,lokalt system</translation>
    </message>
    <message>
      <source>Moves a DXF drawing with the parameter file of an earlier fit. Layers, blocks, texts, dimensions, hatches, arcs and colours are kept. The log names every entity that cannot be transformed. This algorithm needs the Python package ezdxf.</source>
      <translation>Transformerer en DXF-tegning med parameterfilen fra en tidligere indpasning. Lag, blokke, tekster, målsætninger, skraveringer, buer og farver bevares. Loggen nævner hvert element, der ikke kan transformeres. Denne algoritme kræver Python-pakken ezdxf.</translation>
    </message>
    <message>
      <source>Drawing</source>
      <translation>Tegning</translation>
    </message>
    <message>
      <source>Transformed drawing</source>
      <translation>Transformeret tegning</translation>
    </message>
    <message>
      <source>Apply saved transformation to a raster</source>
      <translation>Anvend gemt transformation på en raster</translation>
    </message>
    <message>
      <source>helmert,apply,transform,raster,orthophoto,georeference,local grid</source>
      <translation>helmert,anvend,transformer,raster,ortofoto,georeferering,lokalt system</translation>
    </message>
    <message>
      <source>Moves a raster in plan with the parameter file of an earlier fit. An affine transformation changes only the georeferencing. With Hausbrandt's correction, or after a geocentric fit, the raster is resampled. Heights in the cells are not transformed.</source>
      <translation>Transformerer en raster i planen med parameterfilen fra en tidligere indpasning. En affin transformation ændrer kun georefereringen. Med Hausbrandts korrektion eller efter en geocentrisk indpasning resamples rasteren. Højder i cellerne transformeres ikke.</translation>
    </message>
    <message>
      <source>Input layer</source>
      <translation>Inputlag</translation>
    </message>
    <message>
      <source>Nearest neighbour</source>
      <translation>Nærmeste nabo</translation>
    </message>
    <message>
      <source>Bilinear</source>
      <translation>Bilineær</translation>
    </message>
    <message>
      <source>Cubic</source>
      <translation>Kubisk</translation>
    </message>
    <message>
      <source>Resampling</source>
      <translation>Resampling</translation>
    </message>
    <message>
      <source>Used only where the raster must be resampled. A raster with a colour table takes the nearest cell.</source>
      <translation>Bruges kun, når rasteren skal resamples. For en raster med farvetabel bruges den nærmeste celle.</translation>
    </message>
    <message>
      <source>Transformed layer</source>
      <translation>Transformeret lag</translation>
    </message>
    <message>
      <source>Datum shift with seven parameters</source>
      <translation>Datumskift med syv parametre</translation>
    </message>
    <message>
      <source>helmert,datum,shift,seven parameters,bursa-wolf,geocentric,position vector,coordinate frame</source>
      <translation>helmert,datum,datumskift,syv parametre,bursa-wolf,geocentrisk,position vector,coordinate frame</translation>
    </message>
    <message>
      <source>Applies a published 3D Helmert transformation. A layer in degrees or in a projection is converted to geocentric coordinates on its own ellipsoid, shifted, and converted to the CRS of the result, with no other datum shift. A geocentric layer, or one with no CRS, is taken as X, Y and Z.
Take the convention from the source of the parameters: the wrong one turns the points the other way.</source>
      <translation>Anvender en offentliggjort 3D-Helmert-transformation. Et lag i grader eller i en projektion omregnes til geocentriske koordinater på sin egen ellipsoide, transformeres og omregnes til resultatets koordinatsystem uden andet datumskift. Et geocentrisk lag eller et lag uden koordinatsystem opfattes som X, Y og Z.
Tag konventionen fra parametrenes kilde: den forkerte drejer punkterne den modsatte vej.</translation>
    </message>
    <message>
      <source>Translation {name}</source>
      <translation>Translation {name}</translation>
    </message>
    <message>
      <source>Rotation {name} (arc-seconds)</source>
      <translation>Rotation {name} (buesekunder)</translation>
    </message>
    <message>
      <source>Scale difference (ppm)</source>
      <translation>Målestoksafvigelse (ppm)</translation>
    </message>
    <message>
      <source>Position vector</source>
      <translation>Stedvektor (Position Vector)</translation>
    </message>
    <message>
      <source>Coordinate frame</source>
      <translation>Koordinatramme (Coordinate Frame)</translation>
    </message>
    <message>
      <source>Convention of the rotations</source>
      <translation>Konvention for rotationerne</translation>
    </message>
    <message>
      <source>Use the small-angle formula</source>
      <translation>Brug formlen for små vinkler</translation>
    </message>
    <message>
      <source>The linearised matrix of the EPSG methods, in place of the exact rotation.</source>
      <translation>EPSG-metodernes lineariserede matrix i stedet for den eksakte rotation.</translation>
    </message>
    <message>
      <source>A CRS on the new datum. By default the result is given in the input's CRS.</source>
      <translation>Et koordinatsystem i det nye datum. Som standard angives resultatet i inputtets koordinatsystem.</translation>
    </message>
    <message>
      <source>Deformation analysis of two epochs</source>
      <translation>Deformationsanalyse af to epoker</translation>
    </message>
    <message>
      <source>Later epoch</source>
      <translation>Senere epoke</translation>
    </message>
    <message>
      <source>Reference epoch</source>
      <translation>Referenceepoke</translation>
    </message>
    <message>
      <source>deformation,displacement,movement,monitoring,stable,epoch,dam,landslide,helmert,survey</source>
      <translation>deformation,flytning,bevægelse,overvågning,monitering,stabil,epoke,dæmning,jordskred,helmert,opmåling</translation>
    </message>
    <message>
      <source>Finds the points that moved between two surveys. The layers are joined on a point ID, and the later epoch is fitted to the reference epoch on the points that prove stable.
Give the standard deviation of a coordinate in each epoch, as a constant or, under Advanced, as fields.
Displacements are transformed later epoch minus reference epoch. Their attributes are true values; the arrows are exaggerated by the layer variable helmert_exaggeration. Read the warnings in the log or the report before you rely on the verdicts.</source>
      <translation>Finder de punkter, der har flyttet sig mellem to opmålinger. Lagene kobles på punktnummer, og den senere epoke indpasses til referenceepoken på de punkter, der viser sig stabile.
Angiv spredningen på en koordinat i hver epoke, som konstant eller, under »Avancerede Parametre«, som felter.
Flytninger er transformeret senere epoke minus referenceepoke. Deres attributter er sande værdier; pilene forstørres med lagvariablen helmert_exaggeration. Læs advarslerne i loggen eller rapporten, før du stoler på vurderingerne.</translation>
    </message>
    <message>
      <source>Fit transformation to common points</source>
      <translation>Bestem transformation ud fra fællespunkter</translation>
    </message>
    <message>
      <source>Source points</source>
      <translation>Punkter i kildesystemet</translation>
    </message>
    <message>
      <source>Target points</source>
      <translation>Punkter i målsystemet</translation>
    </message>
    <message>
      <source>helmert,transformation,similarity,affine,rigid,datum,control points,least squares,local grid</source>
      <translation>helmert,transformation,ligedannethed,affin,stiv,datum,fællespunkter,paspunkter,indpasning,mindste kvadrater,lokalt system</translation>
    </message>
    <message>
      <source>Fits a transformation from the source points to the target points with the same IDs, by least squares, and transforms every source point. Neither layer is reprojected.
All common points carry the fit, and each is tested. To leave out those that do not agree, choose a search under Advanced.
Save the parameter file to transform other layers with “Apply saved transformation”.</source>
      <translation>Bestemmer ved mindste kvadraters metode en transformation fra punkterne i kildesystemet til punkterne med samme numre i målsystemet og transformerer alle kildepunkter. Ingen af lagene reprojekteres.
Alle fællespunkter indgår i indpasningen, og hvert af dem testes. Vælg en søgning under »Avancerede Parametre« for at udelade dem, der ikke stemmer.
Gem parameterfilen for at transformere andre lag med »Anvend gemt transformation«.</translation>
    </message>
    <message>
      <source>Import coordinate list</source>
      <translation>Importér koordinatliste</translation>
    </message>
    <message>
      <source>import,coordinates,list,points,survey,text,csv,xlsx,excel,pnezd,levelling,gsi,sdr,rw5,landxml,gnss</source>
      <translation>import,koordinater,liste,punkter,opmåling,tekst,csv,xlsx,excel,pnezd,nivellement,gsi,sdr,rw5,landxml,gnss</translation>
    </message>
    <message>
      <source>Turns a list of points or of heights into a layer. The list may be CSV, text with tabs or spaces, or a workbook, with or without a header, and it may have a column for each epoch. The files of total stations, GNSS software and adjustment programs are recognised by their content. IDs stay text, and heights, standard deviations and other columns are kept.
The log says how the file was read. Check the order of the axes there: unless the header names east and north, X or the first coordinate is taken as east. For a list with north first, set the columns to id,y,x,z.</source>
      <translation>Laver et lag af en liste med punkter eller højder. Listen kan være CSV, tekst med tabulatorer eller mellemrum eller en projektmappe, med eller uden overskrift, og den kan have en kolonne for hver epoke. Filer fra totalstationer, GNSS-software og udjævningsprogrammer genkendes på deres indhold. Punktnumre forbliver tekst, og højder, spredninger og andre kolonner bevares.
Loggen viser, hvordan filen blev læst. Kontrollér aksernes rækkefølge dér: medmindre overskriften angiver øst og nord, opfattes X eller den første koordinat som øst. Sæt kolonnerne til id,y,x,z for en liste med nord først.</translation>
    </message>
    <message>
      <source>Coordinate list</source>
      <translation>Koordinatliste</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Alle filer</translation>
    </message>
    <message>
      <source>Columns in order, such as id,y,x,z</source>
      <translation>Kolonner i rækkefølge, f.eks. id,y,x,z</translation>
    </message>
    <message>
      <source>One of id, x (east), y (north), z, sx, sy and sz for each column, or - for any other. Leave it empty to have the columns recognised.</source>
      <translation>En af id, x (øst), y (nord), z, sx, sy og sz for hver kolonne, eller - for enhver anden. Lad feltet stå tomt for at få kolonnerne genkendt.</translation>
    </message>
    <message>
      <source>CRS of the coordinates</source>
      <translation>Listens koordinatsystem</translation>
    </message>
    <message>
      <source>It is assigned, and no point is reprojected. Leave it empty for a local grid.</source>
      <translation>Det tildeles, og intet punkt reprojekteres. Lad feltet stå tomt for et lokalt system.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatisk</translation>
    </message>
    <message>
      <source>Decimal degrees</source>
      <translation>Decimalgrader</translation>
    </message>
    <message>
      <source>Latitude and longitude written as</source>
      <translation>Bredde- og længdegrad skrevet som</translation>
    </message>
    <message>
      <source>In DD.MMSS, 45.1536 means 45°15′36″. Angles with symbols, spaces or colons are always recognised.</source>
      <translation>I DD.MMSS betyder 45.1536 vinklen 45°15′36″. Vinkler med symboler, mellemrum eller koloner genkendes altid.</translation>
    </message>
    <message>
      <source>Encoding, such as windows-1250</source>
      <translation>Tegnkodning, f.eks. windows-1250</translation>
    </message>
    <message>
      <source>Sheet of the workbook</source>
      <translation>Ark i projektmappen</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Punkter</translation>
    </message>
    <message>
      <source>Number of points</source>
      <translation>Antal punkter</translation>
    </message>
    <message>
      <source>Deformation analysis of many epochs</source>
      <translation>Deformationsanalyse af flere epoker</translation>
    </message>
    <message>
      <source>deformation,monitoring,velocity,time series,epochs,trend,settlement,dam,landslide,helmert</source>
      <translation>deformation,overvågning,monitering,hastighed,tidsserie,epoker,tendens,sætning,dæmning,jordskred,helmert</translation>
    </message>
    <message>
      <source>Finds how fast each point moves, and since when. One layer holds all epochs, each in any frame of its own. All are fitted to the reference epoch on one set of points that is stable throughout.
The displacements have a row for each point and epoch, and work with the temporal controller. The velocities are per year, and come with the total movement, the jumps and the annual amplitude.
In a long series, outliers are marked, and the seasons and the noise are estimated from the data.</source>
      <translation>Finder, hvor hurtigt hvert punkt bevæger sig, og siden hvornår. Ét lag rummer alle epoker, og hver af dem må være i sit eget system. Alle indpasses til referenceepoken på ét sæt punkter, der er stabilt i hele perioden.
Flytningerne har en række for hvert punkt og hver epoke og virker med tidsstyringen i QGIS. Hastighederne er pr. år og ledsages af den samlede bevægelse, springene og den årlige amplitude.
I en lang tidsserie markeres afvigere, og årstidsvariationen og støjen estimeres ud fra data.</translation>
    </message>
    <message>
      <source>Points of all epochs</source>
      <translation>Punkter fra alle epoker</translation>
    </message>
    <message>
      <source>Point ID</source>
      <translation>Punktnr.</translation>
    </message>
    <message>
      <source>Epoch</source>
      <translation>Epoke</translation>
    </message>
    <message>
      <source>A date, a date-time, a decimal year, or text such as 2024-03-31. Shots that each have their own time are grouped into rounds.</source>
      <translation>En dato, en dato med klokkeslæt, et decimalår eller en tekst som 2024-03-31. Målinger, der har hver sit tidspunkt, samles i målerunder.</translation>
    </message>
    <message>
      <source>Sigma of a coordinate</source>
      <translation>Spredning på en koordinat</translation>
    </message>
    <message>
      <source>By default the earliest.</source>
      <translation>Som standard den tidligste.</translation>
    </message>
    <message>
      <source>Sigma field for {axis}</source>
      <translation>Spredningsfelt for {axis}</translation>
    </message>
    <message>
      <source>Height field</source>
      <translation>Højdefelt</translation>
    </message>
    <message>
      <source>Fields to copy to the displacements</source>
      <translation>Felter, der kopieres til flytningerne</translation>
    </message>
    <message>
      <source>Displacements</source>
      <translation>Flytninger</translation>
    </message>
    <message>
      <source>Velocities</source>
      <translation>Hastigheder</translation>
    </message>
    <message>
      <source>Number of epochs</source>
      <translation>Antal epoker</translation>
    </message>
    <message>
      <source>Number of unstable points</source>
      <translation>Antal ustabile punkter</translation>
    </message>
    <message>
      <source>White, as the sigmas state</source>
      <translation>Hvid støj, som spredningerne angiver</translation>
    </message>
    <message>
      <source>White and flicker, estimated</source>
      <translation>Hvid støj og flickerstøj, estimeret</translation>
    </message>
    <message>
      <source>Noise</source>
      <translation>Støj</translation>
    </message>
    <message>
      <source>Flicker noise wanders slowly, and looks like movement if it is ignored. It is estimated where there are enough epochs.</source>
      <translation>Flickerstøj vandrer langsomt og ligner bevægelse, hvis der ses bort fra den. Den estimeres, hvor der er epoker nok.</translation>
    </message>
    <message>
      <source>Seasons</source>
      <translation>Årstidsvariation</translation>
    </message>
    <message>
      <source>Off</source>
      <translation>Fra</translation>
    </message>
    <message>
      <source>On</source>
      <translation>Til</translation>
    </message>
    <message>
      <source>An annual and a semi-annual wave. They are fitted where the epochs cover a year well enough.</source>
      <translation>En årlig og en halvårlig svingning. De estimeres, hvor epokerne dækker et år godt nok.</translation>
    </message>
    <message>
      <source>Dates of known jumps</source>
      <translation>Datoer for kendte spring</translation>
    </message>
    <message>
      <source>Such as an earthquake or a new antenna. Put semicolons between the dates. Other jumps are found.</source>
      <translation>F.eks. et jordskælv eller en ny antenne. Sæt semikolon mellem datoerne. Andre spring findes automatisk.</translation>
    </message>
    <message>
      <source>Pause between rounds, in minutes</source>
      <translation>Pause mellem målerunder, i minutter</translation>
    </message>
    <message>
      <source>A longer pause between two shots starts a new epoch. By default it is found from the times. With 0, each time is an epoch.</source>
      <translation>En længere pause mellem to målinger starter en ny epoke. Som standard bestemmes den ud fra tidspunkterne. Med 0 er hvert tidspunkt en epoke.</translation>
    </message>
    <message>
      <source>The outputs were written, but not styled: QGIS was busy.</source>
      <translation>Outputtet blev skrevet, men fik ingen stil: QGIS var optaget.</translation>
    </message>
    <message>
      <source>The field that names each point, as text or as a number.</source>
      <translation>Feltet, der navngiver hvert punkt, som tekst eller som tal.</translation>
    </message>
    <message>
      <source>The standard deviation of one coordinate, used where no field gives one. With no sigma at all, the accuracy is estimated from the data.</source>
      <translation>Spredningen på én koordinat. Den bruges, hvor intet felt angiver en. Helt uden spredning estimeres nøjagtigheden ud fra data.</translation>
    </message>
    <message>
      <source>Unit of the sigmas</source>
      <translation>Enhed for spredninger</translation>
    </message>
    <message>
      <source>For constants and fields alike, and for the limits. With degrees, layer units are metres.</source>
      <translation>Gælder både konstanter og felter samt grænserne. For lag i grader er lagets enheder meter.</translation>
    </message>
    <message>
      <source>Sigma of a height</source>
      <translation>Spredning på en højde</translation>
    </message>
    <message>
      <source>The constant for heights, where it differs from the one for the plan.</source>
      <translation>Konstanten for højder, hvis den er en anden end for planen.</translation>
    </message>
    <message>
      <source>A field of standard deviations. Y falls back to X. In a geocentric fit they are east, north and up.</source>
      <translation>Et felt med spredninger. Mangler Y, bruges X. I en geocentrisk indpasning gælder de øst, nord og op.</translation>
    </message>
    <message>
      <source>A field to take in place of Z. A table with no geometry uses its field z, unless you name another.</source>
      <translation>Et felt, der bruges i stedet for Z. For en tabel uden geometri bruges feltet z, medmindre du angiver et andet.</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Model</translation>
    </message>
    <message>
      <source>Choose a rigid model when the scale is known to be the same: a free scale can absorb real movement.</source>
      <translation>Vælg en stiv model, når målestokken vides at være den samme: en fri målestok kan opsluge reelle bevægelser.</translation>
    </message>
    <message>
      <source>Datum points</source>
      <translation>Datumpunkter</translation>
    </message>
    <message>
      <source>An expression for the points that may carry the fit. The others are object points: tested, never fitted. Empty means all.</source>
      <translation>Et udtryk for de punkter, der må indgå i indpasningen. De øvrige er objektpunkter: de testes, men indgår aldrig. Tomt betyder alle.</translation>
    </message>
    <message>
      <source>Search for moved points</source>
      <translation>Søgning efter flyttede punkter</translation>
    </message>
    <message>
      <source>Consensus also finds points that moved together. Use the two-sigma rule only where it is prescribed: it raises many false alarms.</source>
      <translation>Konsensussøgning finder også punkter, der har flyttet sig sammen. Brug kun to-sigma-reglen, hvor den er foreskrevet: den giver mange falske alarmer.</translation>
    </message>
    <message>
      <source>Significance level per point</source>
      <translation>Signifikansniveau pr. punkt</translation>
    </message>
    <message>
      <source>The chance that a point which did not move is called unstable.</source>
      <translation>Sandsynligheden for, at et punkt, der ikke har flyttet sig, kaldes ustabilt.</translation>
    </message>
    <message>
      <source>As stated</source>
      <translation>Som angivet</translation>
    </message>
    <message>
      <source>Estimated, with the sigmas as relative weights</source>
      <translation>Estimeret, med spredningerne som relative vægte</translation>
    </message>
    <message>
      <source>Size of the sigmas</source>
      <translation>Spredningernes størrelse</translation>
    </message>
    <message>
      <source>Choose “Estimated” if the sigmas are right in their ratios but too small or too large, as GNSS sigmas are.</source>
      <translation>Vælg »Estimeret«, hvis spredningerne er rigtige i forhold til hinanden, men for små eller for store, sådan som GNSS-spredninger er.</translation>
    </message>
    <message>
      <source>Fit in geocentric coordinates</source>
      <translation>Indpas i geocentriske koordinater</translation>
    </message>
    <message>
      <source>For 3D models. Each layer is converted on its own ellipsoid, with no datum shift. Layers in degrees always are.</source>
      <translation>For 3D-modeller. Hvert lag omregnes på sin egen ellipsoide, uden datumskift. Lag i grader omregnes altid sådan.</translation>
    </message>
    <message>
      <source>A length in the unit of the sigmas. It holds for the whole displacement, or for the plan alone where heights have a limit of their own.</source>
      <translation>En længde i spredningernes enhed. Den gælder for hele flytningen, eller kun for planen, hvis højderne har deres egen grænse.</translation>
    </message>
    <message>
      <source>A length in the unit of the sigmas.</source>
      <translation>En længde i spredningernes enhed.</translation>
    </message>
    <message>
      <source>{limit}: field</source>
      <translation>{limit}: felt</translation>
    </message>
    <message>
      <source>A limit for each point. Where it is NULL, the constant holds.</source>
      <translation>En grænse for hvert punkt. Hvor den er NULL, gælder konstanten.</translation>
    </message>
    <message>
      <source>Axis of the structure</source>
      <translation>Bygværkets akse</translation>
    </message>
    <message>
      <source>One line, such as a crest, a tunnel or a track. Each point gets its chainage, and its movement along and across the line.</source>
      <translation>Én linje, f.eks. en dæmningskrone, en tunnel eller et spor. Hvert punkt får sin stationering og sin bevægelse på langs og på tværs af linjen.</translation>
    </message>
    <message>
      <source>Chainage at the start of the axis</source>
      <translation>Stationering ved aksens begyndelse</translation>
    </message>
    <message>
      <source>Number of points over the warning limit</source>
      <translation>Antal punkter over varslingsgrænsen</translation>
    </message>
    <message>
      <source>Number of points in alarm</source>
      <translation>Antal punkter med alarm</translation>
    </message>
    <message>
      <source>Parameter file</source>
      <translation>Parameterfil</translation>
    </message>
    <message>
      <source>Apply the inverse</source>
      <translation>Anvend den inverse</translation>
    </message>
    <message>
      <source>CRS of the result</source>
      <translation>Resultatets koordinatsystem</translation>
    </message>
    <message>
      <source>By default the one in the file. It is only assigned, except after a geocentric fit, whose result is converted to it.</source>
      <translation>Som standard det i filen. Det tildeles kun, undtagen efter en geocentrisk indpasning, hvor resultatet omregnes til det.</translation>
    </message>
    <message>
      <source>PROJ string</source>
      <translation>PROJ-streng</translation>
    </message>
    <message>
      <source>4 × 4 matrix</source>
      <translation>4 × 4-matrix</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Projekt</translation>
    </message>
    <message>
      <source>Client</source>
      <translation>Rekvirent</translation>
    </message>
    <message>
      <source>Author</source>
      <translation>Udarbejdet af</translation>
    </message>
    <message>
      <source>For the head of the report.</source>
      <translation>Til rapportens hoved.</translation>
    </message>
    <message>
      <source>Unit of angles</source>
      <translation>Enhed for vinkler</translation>
    </message>
    <message>
      <source>Degrees</source>
      <translation>Grader</translation>
    </message>
    <message>
      <source>For the report and the log. The fields of the layers are always in degrees.</source>
      <translation>Gælder rapporten og loggen. Lagenes felter er altid i grader.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <source>A name that ends in .pdf gives a PDF. Any other gives a web page.</source>
      <translation>Et navn, der ender på .pdf, giver en PDF-fil. Alle andre giver en webside.</translation>
    </message>
    <message>
      <source>QGIS knows no CRS “{value}”. Give one such as EPSG:25832, or none.</source>
      <translation>QGIS kender ikke koordinatsystemet »{value}«. Angiv et som f.eks. EPSG:25832, eller intet.</translation>
    </message>
    <message>
      <source>Cancelled. No result was kept.</source>
      <translation>Afbrudt. Intet resultat blev gemt.</translation>
    </message>
    <message>
      <source>{layer}: point ID</source>
      <translation>{layer}: punktnummer</translation>
    </message>
    <message>
      <source>{layer}: sigma</source>
      <translation>{layer}: spredning</translation>
    </message>
    <message>
      <source>Covariance matrix</source>
      <translation>Kovariansmatrix</translation>
    </message>
    <message>
      <source>A file from an adjustment, in place of the sigmas: GNU Gama, JAG3D, SINEX or a text matrix.</source>
      <translation>En fil fra en udjævning i stedet for spredningerne: GNU Gama, JAG3D, SINEX eller en matrix som tekst.</translation>
    </message>
    <message>
      <source>Date, for the report</source>
      <translation>Dato, til rapporten</translation>
    </message>
    <message>
      <source>{layer}: weight field</source>
      <translation>{layer}: vægtfelt</translation>
    </message>
    <message>
      <source>A plain weight. A weight of 0 keeps the point out of the fit.</source>
      <translation>En simpel vægt. Vægten 0 holder punktet ude af indpasningen.</translation>
    </message>
    <message>
      <source>Known scale factor</source>
      <translation>Kendt målestoksfaktor</translation>
    </message>
    <message>
      <source>For Helmert 2D and Helmert 3D: hold the scale at this factor.</source>
      <translation>For Helmert 2D og Helmert 3D: fasthold målestokken på denne faktor.</translation>
    </message>
    <message>
      <source>Control field</source>
      <translation>Felt for paspunkttype</translation>
    </message>
    <message>
      <source>For the site calibration: xy uses a point for the plan alone, and z for the height alone.</source>
      <translation>Til lokal kalibrering: med xy bruges et punkt kun til planen, og med z kun til højden.</translation>
    </message>
    <message>
      <source>Leave them</source>
      <translation>Lad dem stå</translation>
    </message>
    <message>
      <source>Distribute them (Hausbrandt)</source>
      <translation>Fordel dem (Hausbrandt)</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Residualer</translation>
    </message>
    <message>
      <source>Hausbrandt's correction puts the points of the fit exactly on their targets. The other points follow.</source>
      <translation>Hausbrandts korrektion lægger punkterne i indpasningen præcis på deres positioner i målsystemet. De øvrige punkter følger med.</translation>
    </message>
    <message>
      <source>Transformed points</source>
      <translation>Transformerede punkter</translation>
    </message>
    <message>
      <source>No point of the fit has a height in both systems. Add one that has, or choose Helmert 2D.</source>
      <translation>Intet punkt i indpasningen har en højde i begge systemer. Tilføj et, der har, eller vælg Helmert 2D.</translation>
    </message>
    <message>
      <source>These points have a sigma of 0 or none in both systems: {ids}. Give a positive sigma in at least one.</source>
      <translation>Disse punkter har spredningen 0 eller ingen i begge systemer: {ids}. Angiv en positiv spredning i mindst det ene.</translation>
    </message>
    <message>
      <source>The points have the shapes {source} and {target}. Give two arrays of one shape (n, dimension).</source>
      <translation>Punkterne har formerne {source} og {target}. Angiv to arrays med samme form (n, dimension).</translation>
    </message>
    <message>
      <source>These points have a negative or non-finite sigma: {ids}. Give positive standard deviations.</source>
      <translation>Disse punkter har en negativ eller ikke-endelig spredning: {ids}. Angiv positive spredninger.</translation>
    </message>
    <message>
      <source>“{name}” has the shape {shape}. Give one of: {shapes}.</source>
      <translation>»{name}« har formen {shape}. Angiv en af: {shapes}.</translation>
    </message>
    <message>
      <source>These points have a missing, negative or non-finite weight: {ids}. Give a positive number, or 0 to keep a point out of the fit.</source>
      <translation>Disse punkter har en manglende, negativ eller ikke-endelig vægt: {ids}. Angiv et positivt tal, eller 0 for at holde et punkt ude af indpasningen.</translation>
    </message>
    <message>
      <source>These points have missing or impossibly large coordinates: {ids}. Correct or remove them.</source>
      <translation>Disse punkter har manglende eller umuligt store koordinater: {ids}. Ret eller fjern dem.</translation>
    </message>
    <message>
      <source>A full covariance matrix may have at most {limit} coordinates, but this one has {count}. Analyse a part of the network, or give each point's sigmas instead.</source>
      <translation>En fuld kovariansmatrix må højst have {limit} koordinater, men denne har {count}. Analysér en del af nettet, eller angiv i stedet hvert punkts spredninger.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” has missing or impossibly large elements. Export it again.</source>
      <translation>Kovariansmatricen »{name}« har manglende eller umuligt store elementer. Eksportér den igen.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” is not symmetric: see row {row}, column {column}. Give the whole matrix, not one triangle of it.</source>
      <translation>Kovariansmatricen »{name}« er ikke symmetrisk: se række {row}, kolonne {column}. Angiv hele matricen, ikke kun den ene trekant.</translation>
    </message>
    <message>
      <source>“{name}” is no covariance matrix: it gives some combination of the coordinates a negative variance. Export the whole matrix again, with more digits and with no band cut off.</source>
      <translation>»{name}« er ikke en kovariansmatrix: den giver en kombination af koordinaterne negativ varians. Eksportér hele matricen igen, med flere cifre og uden at beskære den til et bånd.</translation>
    </message>
    <message>
      <source>Too few points: “{model}” needs at least {needed} common points in the fit, but has {count} ({ids}). Add common points or datum points, or choose a simpler model.</source>
      <translation>For få punkter til »{model}«. Nødvendige fællespunkter i indpasningen: mindst {needed}; til rådighed: {count} ({ids}). Tilføj fællespunkter eller datumpunkter, eller vælg en enklere model.</translation>
    </message>
    <message>
      <source>The points {ids} lie one above another, so they cannot determine the rotation of “{model}”. Add a point to the side of them, or choose a simpler model.</source>
      <translation>Punkterne {ids} ligger lodret over hinanden, så de kan ikke bestemme rotationen i »{model}«. Tilføj et punkt ved siden af dem, eller vælg en enklere model.</translation>
    </message>
    <message>
      <source>The points {ids} are collinear, or one lies absurdly far from the rest, so they cannot determine “{model}”. Add a point off their line, or choose a simpler model.</source>
      <translation>Punkterne {ids} ligger på linje, eller ét ligger urimeligt langt fra resten, så de kan ikke bestemme »{model}«. Tilføj et punkt uden for linjen, eller vælg en enklere model.</translation>
    </message>
    <message>
      <source>The points {ids} are coincident, so they cannot determine “{model}”. Check their coordinates, or add points elsewhere.</source>
      <translation>Punkterne {ids} er sammenfaldende, så de kan ikke bestemme »{model}«. Kontrollér deres koordinater, eller tilføj punkter andre steder.</translation>
    </message>
    <message>
      <source>Weak geometry: the points of the fit lie nearly on a line or close together, and barely determine “{model}”. Errors grow quickly away from them. Add points that surround the site, or choose a simpler model.</source>
      <translation>Svag geometri: indpasningens punkter ligger næsten på linje eller tæt sammen og bestemmer kun lige »{model}«. Fejlene vokser hurtigt med afstanden fra dem. Tilføj punkter, der omslutter området, eller vælg en enklere model.</translation>
    </message>
    <message>
      <source>These points lack too many coordinates: {ids}. A control point needs x and y in both systems, or a height in both and x and y in one. Complete or remove them.</source>
      <translation>Disse punkter mangler for mange koordinater: {ids}. Et paspunkt skal have x og y i begge systemer, eller en højde i begge og x og y i det ene. Udfyld koordinaterne, eller fjern punkterne.</translation>
    </message>
    <message>
      <source>The points and their weights do not determine the model. Check the IDs and the sigmas, or choose a simpler model.</source>
      <translation>Punkterne og deres vægte bestemmer ikke modellen. Kontrollér punktnumre og spredninger, eller vælg en enklere model.</translation>
    </message>
    <message>
      <source>“{name}” is not an array of numbers: {reason}</source>
      <translation>»{name}« er ikke et array af tal: {reason}</translation>
    </message>
    <message>
      <source>With a full covariance matrix, every control point needs x, y and a height. Leave the others out, or give each point's sigmas instead.</source>
      <translation>Med en fuld kovariansmatrix skal hvert paspunkt have x, y og en højde. Udelad de øvrige, eller angiv i stedet hvert punkts spredninger.</translation>
    </message>
    <message>
      <source>Both “{first}” and “{second}” are given. A covariance matrix holds the sigmas: give it alone.</source>
      <translation>Både »{first}« og »{second}« er angivet. En kovariansmatrix indeholder spredningerne: angiv kun den.</translation>
    </message>
    <message>
      <source>The adjustment did not converge: the two point sets hardly resemble each other. Check the IDs and the model.</source>
      <translation>Udjævningen konvergerede ikke: de to punktsæt ligner næsten ikke hinanden. Kontrollér punktnumrene og modellen.</translation>
    </message>
    <message>
      <source>The points of the fit ({ids}) just determine the model, so nothing checks them: if one of them moved, every result is wrong. Add common points.</source>
      <translation>Indpasningens punkter ({ids}) bestemmer modellen uden overbestemmelse, så intet kontrollerer dem: har ét af dem flyttet sig, er alle resultater forkerte. Tilføj fællespunkter.</translation>
    </message>
    <message>
      <source>Nearly every point is unstable ({count} of {total}). Before you believe it, check the unit of the sigmas, the model, the order of the axes and the IDs.</source>
      <translation>Næsten alle punkter er ustabile ({count} af {total}). Kontrollér spredningernes enhed, modellen, aksernes rækkefølge og punktnumrene, før du tror på det.</translation>
    </message>
    <message>
      <source>These IDs seem to be exchanged, as each point lands where the other belongs: {pairs}. Correct them in one of the layers.</source>
      <translation>Disse punktnumre ser ud til at være byttet om, da hvert punkt lander på det andets plads: {pairs}. Ret dem i et af lagene.</translation>
    </message>
    <message>
      <source>The points with a height ({ids}) are fewer than three or lie nearly on a line, so all heights get one shift and no inclined plane. For a plane, add heights that surround the site.</source>
      <translation>Punkterne med højde ({ids}) er færre end tre eller ligger næsten på linje, så alle højder får samme forskydning og intet hældende plan. Tilføj højder, der omslutter området, for at få et plan.</translation>
    </message>
    <message>
      <source>The scale in plan is {scale}, but a site calibration does not apply it to the heights. If the two layers have different units, give each its CRS, or convert the heights first.</source>
      <translation>Målestokken i planen er {scale}, men en lokal kalibrering anvender den ikke på højderne. Har de to lag forskellige enheder, så tildel hvert af dem dets koordinatsystem, eller omregn højderne først.</translation>
    </message>
    <message>
      <source>The data show a clear scale of {scale} ({ppm} ppm from the fixed one), which this model reports as movement. Check the units and the distance reductions, or choose a Helmert model with a free scale.</source>
      <translation>Data viser tydeligt en målestok på {scale} ({ppm} ppm fra den fastholdte), som denne model viser som bevægelse. Kontrollér enhederne og afstandsreduktionerne, eller vælg en Helmert-model med fri målestok.</translation>
    </message>
    <message>
      <source>Most points have shifted together by {length}. Either the whole site moved, or the two epochs are not in one datum. In that case choose a model with a shift.</source>
      <translation>De fleste punkter har samlet forskudt sig {length}. Enten har hele området flyttet sig, eller også er de to epoker ikke i samme datum. Vælg i så fald en model med translation.</translation>
    </message>
    <message>
      <source>The residuals are {ratio} times what the sigmas lead one to expect. Points of the fit have moved, or the sigmas are too small or in the wrong unit. Check the sigma unit.</source>
      <translation>Residualerne er {ratio} gange så store, som spredningerne lader forvente. Punkter i indpasningen har flyttet sig, eller spredningerne er for små eller i forkert enhed. Kontrollér spredningernes enhed.</translation>
    </message>
    <message>
      <source>The residuals are only {ratio} times what the sigmas lead one to expect, so real movement may pass. Check the sigma unit: millimetres read as metres look like this.</source>
      <translation>Residualerne er kun {ratio} gange så store, som spredningerne lader forvente, så reelle bevægelser kan blive overset. Kontrollér spredningernes enhed: sådan ser millimeter ud, når de læses som meter.</translation>
    </message>
    <message>
      <source>The stable points scatter {factor} times as much as the stated accuracy says, and with that factor the verdicts differ on {ids}. Correct the sigmas, or set the variance to “estimated”. The dialog calls it “Size of the sigmas”.</source>
      <translation>De stabile punkter spreder sig {factor} gange så meget, som den angivne nøjagtighed lader forvente, og med den faktor bliver vurderingerne anderledes for {ids}. Ret spredningerne, eller sæt variansen til »estimated«. I dialogen hedder den “Spredningernes størrelse”.</translation>
    </message>
    <message>
      <source>The covariance matrices are those of a free network, and “{model}” does not take up all of its datum. So the verdicts depend on the datum of the adjustments. Choose a model with the shifts, rotations and scale that the adjustments left free.</source>
      <translation>Kovariansmatricerne er fra et frit net, og »{model}« optager ikke hele dets datum. Vurderingerne afhænger derfor af udjævningernes datum. Vælg en model med de translationer, de rotationer og den målestok, som udjævningerne lod være frie.</translation>
    </message>
    <message>
      <source>Weights change the covariance matrix, so the results depend on the datum of the adjustments. Leave the weights out, or use only 0 and 1.</source>
      <translation>Vægte ændrer kovariansmatricen, så resultaterne afhænger af udjævningernes datum. Udelad vægtene, eller brug kun 0 og 1.</translation>
    </message>
    <message>
      <source>The data can hardly tell these points apart: {pairs}. The first of each pair is called unstable, but it may be the second that moved. Check both, or strengthen the network between them.</source>
      <translation>Data kan næsten ikke skelne mellem disse punkter: {pairs}. Det første i hvert par kaldes ustabilt, men det kan være det andet, der har flyttet sig. Kontrollér begge, eller styrk nettet mellem dem.</translation>
    </message>
    <message>
      <source>These points are fixed in both systems, yet their coordinates do not agree: {ids}. That is a change of the given coordinates, not a measured movement. Adjust both epochs on the same fixed coordinates.</source>
      <translation>Disse punkter er fastholdt i begge systemer, men deres koordinater stemmer ikke overens: {ids}. Det er en ændring af de givne koordinater, ikke en målt bevægelse. Udjævn begge epoker på de samme fastholdte koordinater.</translation>
    </message>
    <message>
      <source>Ambiguous result: another group of points ({rival}) explains the data nearly as well as the stable group ({stable}). The verdicts differ on {differing}. Name the points that you trust as datum points.</source>
      <translation>Tvetydigt resultat: en anden gruppe punkter ({rival}) forklarer data næsten lige så godt som den stabile gruppe ({stable}). Vurderingerne er forskellige for {differing}. Angiv de punkter, du stoler på, som datumpunkter.</translation>
    </message>
    <message>
      <source>No checkable stable group exists: too few points ({ids}) remain in the fit to confirm each other, so the verdicts are not reliable. Check the sigmas and their unit, or add points on stable ground.</source>
      <translation>Der findes ingen stabil gruppe, som kan kontrolleres: der er for få punkter ({ids}) tilbage i indpasningen til at bekræfte hinanden, så vurderingerne er ikke pålidelige. Kontrollér spredningerne og deres enhed, eller tilføj punkter på stabil grund.</translation>
    </message>
    <message>
      <source>These unstable points are part of the fit, and distort every result: {ids}. Take them out of the datum, or use the consensus method.</source>
      <translation>Disse ustabile punkter indgår i indpasningen og forvrænger alle resultater: {ids}. Tag dem ud af datumpunkterne, eller brug konsensussøgning.</translation>
    </message>
    <message>
      <source>These points were removed on the way, but pass in the last fit: {ids}. Compare with the consensus method.</source>
      <translation>Disse punkter blev udeladt undervejs, men består testen i den sidste indpasning: {ids}. Sammenlign med konsensussøgning.</translation>
    </message>
    <message>
      <source>The other points cannot check these in every direction, so a movement may go unseen: {ids}. Add points, or give sigmas.</source>
      <translation>De øvrige punkter kan ikke kontrollere disse i alle retninger, så en bevægelse kan blive overset: {ids}. Tilføj punkter, eller angiv spredninger.</translation>
    </message>
    <message>
      <source>No accuracy was given, so it was estimated from the {count} points of the fit: {sigma} per coordinate difference at weight 1. With the true sigmas the test is sharper and safer.</source>
      <translation>Der er ikke angivet nogen nøjagtighed, så den er estimeret ud fra indpasningens punkter (antal: {count}): {sigma} pr. koordinatforskel med vægt 1. Med de sande spredninger er testen skarpere og sikrere.</translation>
    </message>
    <message>
      <source>The fit turns the site upside down or on its side: it tilts the vertical by {angle}°, so a point above the control points can come out below them. The likely cause is that easting and northing are swapped in one layer: swapped back, the points fit upright. Import it again with the other column order, or run “Swap X and Y coordinates” on it. If the tilt is real, add a point at another height.</source>
      <translation>Indpasningen vender området på hovedet eller om på siden: den hælder lodlinjen {angle}°, så et punkt over paspunkterne kan ende under dem. Årsagen er sandsynligvis, at øst og nord er byttet om i det ene lag: byttes de tilbage, passer punkterne uden at vælte. Importér laget igen med den anden kolonnerækkefølge, eller kør »Byt om på X og Y-koordinater« på det. Er hældningen reel, så tilføj et punkt i en anden højde.</translation>
    </message>
    <message>
      <source>The fit turns the points far round, but with easting and northing swapped in one layer they fit as well without a turn. If they are swapped, every point off their line comes out on the wrong side. Check the column order, or add a point off the line.</source>
      <translation>Indpasningen drejer punkterne langt rundt, men med øst og nord byttet om i det ene lag passer de lige så godt uden drejning. Er de byttet om, ender hvert punkt uden for deres linje på den forkerte side. Kontrollér kolonnerækkefølgen, eller tilføj et punkt uden for linjen.</translation>
    </message>
    <message>
      <source>One system is a mirror image of the other: easting and northing are probably swapped in one layer. Import it again with the other column order, or run “Swap X and Y coordinates” on it.</source>
      <translation>Det ene system er et spejlbillede af det andet: øst og nord er sandsynligvis byttet om i det ene lag. Importér det igen med den anden kolonnerækkefølge, eller kør »Byt om på X og Y-koordinater« på det.</translation>
    </message>
    <message>
      <source>There is no model “{name}”. Choose one of: {names}.</source>
      <translation>Der findes ingen model »{name}«. Vælg en af: {names}.</translation>
    </message>
    <message>
      <source>The model “{model}” takes {needed} coordinates a point, not {given}. Choose another model.</source>
      <translation>I modellen »{model}« er antallet af koordinater pr. punkt {needed}, ikke {given}. Vælg en anden model.</translation>
    </message>
    <message>
      <source>{value} is no usable scale. Give a positive factor, such as 0.9996.</source>
      <translation>{value} er ikke en brugbar målestok. Angiv en positiv faktor, f.eks. 0.9996.</translation>
    </message>
    <message>
      <source>The model “{model}” takes no fixed scale. Clear the scale, or choose Helmert 2D or Helmert 3D.</source>
      <translation>Modellen »{model}« tillader ikke en fastholdt målestok. Slet målestokken, eller vælg Helmert 2D eller Helmert 3D.</translation>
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
      <translation>Stiv 2D (unimodal)</translation>
    </message>
    <message>
      <source>Rigid 3D</source>
      <translation>Stiv 3D</translation>
    </message>
    <message>
      <source>Levelled Helmert 3D</source>
      <translation>Horisonteret Helmert 3D</translation>
    </message>
    <message>
      <source>Levelled rigid 3D</source>
      <translation>Horisonteret stiv 3D</translation>
    </message>
    <message>
      <source>Height shift</source>
      <translation>Højdeforskydning</translation>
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
      <translation>Ingen transformation, højder</translation>
    </message>
    <message>
      <source>No transformation 2D</source>
      <translation>Ingen transformation 2D</translation>
    </message>
    <message>
      <source>No transformation 3D</source>
      <translation>Ingen transformation 3D</translation>
    </message>
    <message>
      <source>Site calibration</source>
      <translation>Lokal kalibrering</translation>
    </message>
    <message>
      <source>Two scales on target axes</source>
      <translation>To målestokke på målsystemets akser</translation>
    </message>
    <message>
      <source>Two scales on source axes</source>
      <translation>To målestokke på kildesystemets akser</translation>
    </message>
    <message>
      <source>Affine 2D</source>
      <translation>Affin 2D</translation>
    </message>
    <message>
      <source>{count} points are too few to estimate the accuracy from. Give the sigmas of the coordinates, or choose the method that keeps all datum points.</source>
      <translation>For få punkter ({count}) til at estimere nøjagtigheden. Angiv koordinaternes spredninger, eller vælg den metode, der beholder alle datumpunkter.</translation>
    </message>
    <message>
      <source>The two-sigma rule needs a positive sigma of the later epoch, which these points lack: {ids}. Give it, or choose another method.</source>
      <translation>To-sigma-reglen kræver en positiv spredning for den senere epoke, og den mangler disse punkter: {ids}. Angiv den, eller vælg en anden metode.</translation>
    </message>
    <message>
      <source>No accuracy was given, so it was estimated from all epochs: {sigma} per coordinate. The tests take it as exact. If it is more than you expect, movement is hiding in it; give the true sigmas.</source>
      <translation>Der er ikke angivet nogen nøjagtighed, så den er estimeret ud fra alle epoker: {sigma} pr. koordinat. Testene regner den for eksakt. Er den større end ventet, gemmer der sig bevægelse i den; angiv de sande spredninger.</translation>
    </message>
    <message>
      <source>The points are too few to estimate the accuracy from. Give the sigmas of the coordinates.</source>
      <translation>Der er for få punkter til at estimere nøjagtigheden. Angiv koordinaternes spredninger.</translation>
    </message>
    <message>
      <source>These points are far off in this epoch alone, so their readings are taken as outliers: {ids}. Check whether the points were really away then.</source>
      <translation>Disse punkter afviger kun meget i denne epoke, så deres målinger regnes for afvigere: {ids}. Kontrollér, om punkterne virkelig var flyttet på det tidspunkt.</translation>
    </message>
    <message>
      <source>These points are unstable in this epoch alone: {ids}. Unless something happened then, the survey was less accurate than its sigmas say.</source>
      <translation>Disse punkter er kun ustabile i denne epoke: {ids}. Medmindre der skete noget dengang, var opmålingen mindre nøjagtig, end dens spredninger angiver.</translation>
    </message>
    <message>
      <source>These points carry the datum and have an annual cycle, which distorts every annual amplitude: {ids}. Name the points that you trust as datum points.</source>
      <translation>Disse punkter fastlægger datummet og har en årlig svingning, hvilket forvrænger alle årlige amplituder: {ids}. Angiv de punkter, du stoler på, som datumpunkter.</translation>
    </message>
    <message>
      <source>These points left their track for several epochs and came back: {periods}. The readings are marked as outliers and enter no velocity. Find out whether the point or the measurement was disturbed.</source>
      <translation>Disse punkter forlod deres forløb i flere epoker og vendte tilbage: {periods}. Målingerne er markeret som afvigere og indgår ikke i nogen hastighed. Undersøg, om det var punktet eller målingen, der blev forstyrret.</translation>
    </message>
    <message>
      <source>The epochs of these points cannot determine an annual cycle, so their model has none: {ids}.</source>
      <translation>Disse punkters epoker kan ikke bestemme en årlig svingning, så deres model har ingen: {ids}.</translation>
    </message>
    <message>
      <source>These points have too few epochs to estimate their noise, so the sigmas hold for them: {ids}.</source>
      <translation>Disse punkter har for få epoker til, at deres støj kan estimeres, så spredningerne gælder for dem: {ids}.</translation>
    </message>
    <message>
      <source>Most readings of this epoch are outliers. Check its IDs, its axes and its unit.</source>
      <translation>De fleste målinger i denne epoke er afvigere. Kontrollér dens punktnumre, akser og enhed.</translation>
    </message>
    <message>
      <source>Too few stable points tie this epoch to the reference, so it is left out and its displacements are NULL.</source>
      <translation>For få stabile punkter knytter denne epoke til referenceepoken, så den udelades, og dens flytninger er NULL.</translation>
    </message>
    <message>
      <source>Too few stable points are in this epoch to check its datum.</source>
      <translation>Der er for få stabile punkter i denne epoke til at kontrollere dens datum.</translation>
    </message>
    <message>
      <source>Epoch {epochs}: {text}</source>
      <translation>Epoke {epochs}: {text}</translation>
    </message>
    <message>
      <source>No epoch can be tied to the reference epoch.</source>
      <translation>Ingen epoke kan knyttes til referenceepoken.</translation>
    </message>
    <message>
      <source>The two-sigma rule rejects many unmoved points in every epoch. Over a series that leaves a small datum and false alarms: compare with the consensus method.</source>
      <translation>To-sigma-reglen forkaster mange uflyttede punkter i hver epoke. Over en tidsserie giver det få datumpunkter og falske alarmer: sammenlign med konsensussøgning.</translation>
    </message>
    <message>
      <source>These points carry the datum and yet have a significant velocity, which distorts every result: {ids}. Take them out of the datum.</source>
      <translation>Disse punkter fastlægger datummet og har alligevel en signifikant hastighed, hvilket forvrænger alle resultater: {ids}. Tag dem ud af datumpunkterne.</translation>
    </message>
    <message>
      <source>There is no method “{name}”. Choose one of: {names}.</source>
      <translation>Der findes ingen metode »{name}«. Vælg en af: {names}.</translation>
    </message>
    <message>
      <source>There is no variance “{name}”. Choose one of: {names}.</source>
      <translation>Der findes ingen varians »{name}«. Vælg en af: {names}.</translation>
    </message>
    <message>
      <source>{value} is no usable significance level. Give one from 1e-9 to 0.5, such as 0.001.</source>
      <translation>{value} er ikke et brugbart signifikansniveau. Angiv en værdi fra 1e-9 til 0.5, f.eks. 0.001.</translation>
    </message>
    <message>
      <source>Consensus search</source>
      <translation>Konsensussøgning</translation>
    </message>
    <message>
      <source>Two-sigma rule</source>
      <translation>To-sigma-reglen</translation>
    </message>
    <message>
      <source>Data snooping</source>
      <translation>Data snooping</translation>
    </message>
    <message>
      <source>Keep all datum points, only test</source>
      <translation>Behold alle datumpunkter, test kun</translation>
    </message>
    <message>
      <source>{items} and {count} more</source>
      <translation>{items} og {count} mere</translation>
    </message>
    <message>
      <source>0.5 (translate only the decimal mark)</source>
      <translation>0,5</translation>
    </message>
    <message>
      <source>Hausbrandt's correction has no inverse at {place}: control points there lie too close together for their residuals. Leave one of them out, and run the fit again.</source>
      <translation>Hausbrandts korrektion har ingen invers ved {place}: paspunkterne dér ligger for tæt i forhold til deres residualer. Udelad et af dem, og kør indpasningen igen.</translation>
    </message>
    <message>
      <source>A transformation needs a square matrix and a translation of 1 to 3 finite numbers.</source>
      <translation>En transformation kræver en kvadratisk matrix og en translation på 1 til 3 endelige tal.</translation>
    </message>
    <message>
      <source>The points have the shape {shape}. Give an array of the shape (n, {dimension}).</source>
      <translation>Punkterne har formen {shape}. Angiv et array med formen (n, {dimension}).</translation>
    </message>
    <message>
      <source>The transformation flattens the points and has no inverse. Fit it the other way round.</source>
      <translation>Transformationen trykker punkterne flade og har ingen invers. Bestem den i den modsatte retning.</translation>
    </message>
    <message>
      <source>Give three finite angles, and a scale difference above -1000000 ppm.</source>
      <translation>Angiv tre endelige vinkler og en målestoksafvigelse over -1000000 ppm.</translation>
    </message>
    <message>
      <source>No point is left in the fit, so there are no residuals to distribute. Leave the residuals.</source>
      <translation>Der er intet punkt tilbage i indpasningen, så der er ingen residualer at fordele. Lad residualerne stå.</translation>
    </message>
    <message>
      <source>Hausbrandt's correction needs the position of every control point, and these have none: {ids}. Give them one, or leave the residuals.</source>
      <translation>Hausbrandts korrektion kræver hvert paspunkts position, og disse har ingen: {ids}. Giv dem en, eller lad residualerne stå.</translation>
    </message>
    <message>
      <source>These control points share a place but not a residual, so they cannot all land on their targets: {ids}. They get their mean correction.</source>
      <translation>Disse paspunkter har samme position, men ikke samme residual, så de kan ikke alle lande på deres positioner i målsystemet: {ids}. De får deres middelkorrektion.</translation>
    </message>
    <message>
      <source>The PROJ string and the matrix lack Hausbrandt's correction. To get it, apply the parameter file with this plugin.</source>
      <translation>PROJ-strengen og matricen indeholder ikke Hausbrandts korrektion. Anvend parameterfilen med dette plugin for at få den med.</translation>
    </message>
    <message>
      <source>QGIS cannot read a CRS in the parameter file. Run the fit again.</source>
      <translation>QGIS kan ikke læse et koordinatsystem i parameterfilen. Kør indpasningen igen.</translation>
    </message>
    <message>
      <source>no CRS</source>
      <translation>intet koordinatsystem</translation>
    </message>
    <message>
      <source>The CRS {crs} cannot be converted to geocentric coordinates. Reproject the layer to degrees on its own datum.</source>
      <translation>Koordinatsystemet {crs} kan ikke omregnes til geocentriske koordinater. Reprojektér laget til grader i dets eget datum.</translation>
    </message>
    <message>
      <source>The layer is in {given}, but the transformation starts from {expected}. Check the layer's CRS and the direction.</source>
      <translation>Laget er i {given}, men transformationen går ud fra {expected}. Kontrollér lagets koordinatsystem og retningen.</translation>
    </message>
    <message>
      <source>The layer has the coordinate epoch {given}, but the transformation starts from {expected}. The motion of the ground between the two is not applied.</source>
      <translation>Laget har koordinatepoken {given}, men transformationen går ud fra {expected}. Der korrigeres ikke for jordens bevægelse mellem de to.</translation>
    </message>
    <message>
      <source>The transformation ends on the datum of {expected}, and {given} has another. Leave the CRS empty, and reproject the result.</source>
      <translation>Transformationen ender i datummet for {expected}, og {given} har et andet. Lad koordinatsystemet stå tomt, og reprojektér resultatet.</translation>
    </message>
    <message>
      <source>No CRS of the result is given, so it stays on the ellipsoid of {crs} and is labelled so. Give the CRS of the new datum.</source>
      <translation>Der er ikke angivet noget koordinatsystem for resultatet, så det bliver på ellipsoiden for {crs} og mærkes sådan. Angiv koordinatsystemet for det nye datum.</translation>
    </message>
    <message>
      <source>The layer has no CRS, so its coordinates are taken as geocentric X, Y and Z.</source>
      <translation>Laget har intet koordinatsystem, så koordinaterne opfattes som geocentrisk X, Y og Z.</translation>
    </message>
    <message>
      <source>The coordinates of “{layer}” cannot be the degrees of {crs}, so it is taken as a local grid. Assign its true CRS, or none.</source>
      <translation>Koordinaterne i »{layer}« kan ikke være grader i {crs}, så laget opfattes som et lokalt system. Tildel det rigtige koordinatsystem eller intet.</translation>
    </message>
    <message>
      <source>“{layer}” is in degrees ({crs}), where a plane model has no meaning. Reproject it to a projected CRS, or choose a 3D model. If it is really a local grid, clear its CRS.</source>
      <translation>»{layer}« er i grader ({crs}), hvor en plan model ikke giver mening. Reprojektér laget til et projiceret koordinatsystem, eller vælg en 3D-model. Er det i virkeligheden et lokalt system, så fjern lagets koordinatsystem.</translation>
    </message>
    <message>
      <source>“{layer}” is geocentric ({crs}), so its X, Y and Z are not plan and height. Choose a 3D model.</source>
      <translation>»{layer}« er geocentrisk ({crs}), så X, Y og Z er ikke plan og højde. Vælg en 3D-model.</translation>
    </message>
    <message>
      <source>“{layer}” has no CRS, so it has no ellipsoid. Assign its CRS, or switch the geocentric option off.</source>
      <translation>»{layer}« har intet koordinatsystem og dermed ingen ellipsoide. Tildel koordinatsystemet, eller slå den geocentriske indstilling fra.</translation>
    </message>
    <message>
      <source>“{layer}” has heights in another unit than its plan coordinates ({crs}). Switch the geocentric option on. For a levelled model or the site calibration, bring the heights into the plan's unit instead.</source>
      <translation>»{layer}« har højder i en anden enhed end de plane koordinater ({crs}). Slå den geocentriske indstilling til. Til en horisonteret model eller lokal kalibrering skal højderne i stedet omregnes til de plane koordinaters enhed.</translation>
    </message>
    <message>
      <source>“{layer}” ({crs}) is converted to geocentric coordinates on its own ellipsoid, with Z as ellipsoidal height.</source>
      <translation>»{layer}« ({crs}) omregnes til geocentriske koordinater på sin egen ellipsoide med Z som ellipsoidehøjde.</translation>
    </message>
    <message>
      <source>The layers differ in CRS ({source} and {target}). Neither is reprojected: the fit is the mapping between them.</source>
      <translation>Lagene har forskellige koordinatsystemer ({source} og {target}). Ingen af dem reprojekteres: indpasningen er afbildningen mellem dem.</translation>
    </message>
    <message>
      <source>The layers differ in unit: one source unit is {ratio} target units. The scale includes this factor, in models with a fixed scale too. A coordinate that the model does not work on keeps its old unit.</source>
      <translation>Lagene har forskellige enheder: én enhed i kildesystemet er {ratio} enheder i målsystemet. Målestokken indeholder denne faktor, også i modeller med fast målestok. En koordinat, som modellen ikke virker på, beholder sin gamle enhed.</translation>
    </message>
    <message>
      <source>{size} mm</source>
      <translation>{size} mm</translation>
    </message>
    <message>
      <source>Model: {model}. Method: {method}.</source>
      <translation>Model: {model}. Metode: {method}.</translation>
    </message>
    <message>
      <source>Only heights are tested, not the position in plan.</source>
      <translation>Kun højderne testes, ikke den plane beliggenhed.</translation>
    </message>
    <message>
      <source>Only the position in plan is tested, not heights.</source>
      <translation>Kun den plane beliggenhed testes, ikke højderne.</translation>
    </message>
    <message>
      <source>Sigma0: {sigma0}. RMS: {rms}. Degrees of freedom: {freedom}.</source>
      <translation>Sigma0: {sigma0}. RMS: {rms}. Frihedsgrader: {freedom}.</translation>
    </message>
    <message>
      <source>Unstable points ({count}): {ids}.</source>
      <translation>Ustabile punkter ({count}): {ids}.</translation>
    </message>
    <message>
      <source>Removal {step}: {id}, statistic {statistic} against {critical}, final residual {size}.</source>
      <translation>Udeladelse {step}: {id}, teststørrelse {statistic} mod {critical}, endeligt residual {size}.</translation>
    </message>
    <message>
      <source>Removal {step}: {id}, statistic {statistic} against {critical}, final displacement {size}.</source>
      <translation>Udeladelse {step}: {id}, teststørrelse {statistic} mod {critical}, endelig flytning {size}.</translation>
    </message>
    <message>
      <source>The other {count} removals are in the field removed_at of the displacements.</source>
      <translation>De øvrige udeladelser ({count}) står i feltet removed_at i flytningerne.</translation>
    </message>
    <message>
      <source>Alarm limit reached</source>
      <translation>Alarmgrænse nået</translation>
    </message>
    <message>
      <source>Unstable points</source>
      <translation>Ustabile punkter</translation>
    </message>
    <message>
      <source>Other points</source>
      <translation>Øvrige punkter</translation>
    </message>
    <message>
      <source>jump {size} mm</source>
      <translation>spring {size} mm</translation>
    </message>
    <message>
      <source>Keep labels off the arrows</source>
      <translation>Hold etiketter fri af pilene</translation>
    </message>
    <message>
      <source>Keep labels off the alarms</source>
      <translation>Hold etiketter fri af alarmerne</translation>
    </message>
    <message>
      <source>{size}, exaggerated {factor} times</source>
      <translation>{size}, forstørret {factor} gange</translation>
    </message>
    <message>
      <source>{size} north–south, exaggerated {factor} times</source>
      <translation>{size} nord–syd, forstørret {factor} gange</translation>
    </message>
    <message>
      <source>{size} east–west</source>
      <translation>{size} øst–vest</translation>
    </message>
    <message>
      <source>Reference arrow, east–west</source>
      <translation>Referencepil, øst–vest</translation>
    </message>
    <message>
      <source>Reference arrow</source>
      <translation>Referencepil</translation>
    </message>
    <message>
      <source>No matching point</source>
      <translation>Intet tilsvarende punkt</translation>
    </message>
    <message>
      <source>Confidence ellipse</source>
      <translation>Konfidensellipse</translation>
    </message>
    <message>
      <source>Too long, cut short</source>
      <translation>For lang, afkortet</translation>
    </message>
    <message>
      <source>Does not fit</source>
      <translation>Passer ikke</translation>
    </message>
    <message>
      <source>Fits</source>
      <translation>Passer</translation>
    </message>
    <message>
      <source>Untested</source>
      <translation>Utestet</translation>
    </message>
    <message>
      <source>Unstable</source>
      <translation>Ustabilt</translation>
    </message>
    <message>
      <source>Stable</source>
      <translation>Stabilt</translation>
    </message>
    <message>
      <source>Warning limit reached</source>
      <translation>Varslingsgrænse nået</translation>
    </message>
    <message>
      <source>Not accurate enough for its limit</source>
      <translation>Ikke nøjagtigt nok til sin grænse</translation>
    </message>
    <message>
      <source>Hollow: object point, not datum</source>
      <translation>Hult: objektpunkt, ikke datumpunkt</translation>
    </message>
    <message>
      <source>Jump or acceleration</source>
      <translation>Spring eller acceleration</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Højde</translation>
    </message>
    <message>
      <source>The style was not saved with {path}: {reason}</source>
      <translation>Stilen blev ikke gemt sammen med {path}: {reason}</translation>
    </message>
    <message>
      <source>{file} is another style, and was left as it is.</source>
      <translation>{file} er en anden stil og blev ikke ændret.</translation>
    </message>
    <message>
      <source>{size} mm/year</source>
      <translation>{size} mm/år</translation>
    </message>
    <message>
      <source>The model has absorbed this, so the displacements do not show it. Either the ground under all datum points moved, or the two surveys are not in the same datum.</source>
      <translation>Modellen har opslugt dette, så flytningerne viser det ikke. Enten har grunden under alle datumpunkter flyttet sig, eller også er de to opmålinger ikke i samme datum.</translation>
    </message>
    <message>
      <source>The network as a whole differs between the epochs.</source>
      <translation>Nettet som helhed er forskelligt i epokerne.</translation>
    </message>
    <message>
      <source>The layers differ in CRS, so a movement that all datum points share cannot be seen.</source>
      <translation>Lagene har forskellige koordinatsystemer, så en bevægelse, der er fælles for alle datumpunkter, kan ikke ses.</translation>
    </message>
    <message>
      <source>Taken together, the points differ by more than their sigmas allow.</source>
      <translation>Under ét afviger punkterne mere, end deres spredninger tillader.</translation>
    </message>
    <message>
      <source>Points that do not fit: {count} of {total}.</source>
      <translation>Punkter, der ikke passer: {count} af {total}.</translation>
    </message>
    <message>
      <source>Points in the fit: {count}. RMS of the residuals: {rms}. The largest is {size}, at {id}.</source>
      <translation>Punkter i indpasningen: {count}. Residualernes RMS: {rms}. Det største er {size}, ved {id}.</translation>
    </message>
    <message>
      <source>Residuals: {points}.</source>
      <translation>Residualer: {points}.</translation>
    </message>
    <message>
      <source>The residuals are larger than the sigmas allow.</source>
      <translation>Residualerne er større, end spredningerne tillader.</translation>
    </message>
    <message>
      <source>Both layers are in one CRS, and the model has absorbed a difference between them.</source>
      <translation>Begge lag er i samme koordinatsystem, og modellen har opslugt en forskel mellem dem.</translation>
    </message>
    <message>
      <source>Hausbrandt's correction moves the points of the fit onto their targets. The RMS of their leave-one-out errors is {size}. Expect that accuracy at other points.</source>
      <translation>Hausbrandts korrektion flytter punkterne i indpasningen til deres positioner i målsystemet. RMS af deres krydsvalideringsfejl er {size}. Forvent den nøjagtighed i andre punkter.</translation>
    </message>
    <message>
      <source>The points are too few to check each other, so a blunder of any size may be hidden in the fit.</source>
      <translation>Punkterne er for få til at kontrollere hinanden, så en grov fejl af enhver størrelse kan være skjult i indpasningen.</translation>
    </message>
    <message>
      <source>So few points cannot show a blunder under {high} at the weakest point, or under {low} at the best.</source>
      <translation>Så få punkter kan ikke afsløre en grov fejl under {high} i det svageste punkt eller under {low} i det bedste.</translation>
    </message>
    <message>
      <source>The test reliably finds a blunder from {high} at the weakest point, and from {low} at the best.</source>
      <translation>Testen finder pålideligt en grov fejl fra {high} i det svageste punkt og fra {low} i det bedste.</translation>
    </message>
    <message>
      <source>At some points, a blunder of any size may be hidden.</source>
      <translation>I nogle punkter kan en grov fejl af enhver størrelse være skjult.</translation>
    </message>
    <message>
      <source>The whole network turned, tilted or changed its scale, and the model has absorbed it.</source>
      <translation>Hele nettet har drejet sig, fået en hældning eller ændret målestok, og modellen har opslugt det.</translation>
    </message>
    <message>
      <source>The whole network shifted by {size}, and the model has absorbed it.</source>
      <translation>Hele nettet har forskudt sig {size}, og modellen har opslugt det.</translation>
    </message>
    <message>
      <source>Shift: {size} ({components})</source>
      <translation>Forskydning: {size} ({components})</translation>
    </message>
    <message>
      <source>Rotation {name}, position vector</source>
      <translation>Rotation {name}, stedvektor</translation>
    </message>
    <message>
      <source>Rotation {name}, coordinate frame</source>
      <translation>Rotation {name}, koordinatramme</translation>
    </message>
    <message>
      <source>Slope along {axis}</source>
      <translation>Hældning langs {axis}</translation>
    </message>
    <message>
      <source>Scale s</source>
      <translation>Målestok s</translation>
    </message>
    <message>
      <source>Scale sx</source>
      <translation>Målestok sx</translation>
    </message>
    <message>
      <source>Scale sy</source>
      <translation>Målestok sy</translation>
    </message>
    <message>
      <source>Rotation θ, counter-clockwise</source>
      <translation>Rotation θ, mod uret</translation>
    </message>
    <message>
      <source>Shear angle</source>
      <translation>Skævhedsvinkel</translation>
    </message>
    <message>
      <source>Translation {name} at the centroid</source>
      <translation>Translation {name} i tyngdepunktet</translation>
    </message>
    <message>
      <source>The centroid of the fit, in the source: {place}.</source>
      <translation>Indpasningens tyngdepunkt i kildesystemet: {place}.</translation>
    </message>
    <message>
      <source>Translation {name} at the origin</source>
      <translation>Translation {name} i origo</translation>
    </message>
    <message>
      <source>All datum points, before any removal: {test}</source>
      <translation>Alle datumpunkter, før nogen udeladelse: {test}</translation>
    </message>
    <message>
      <source>The points that were kept: {test}</source>
      <translation>De punkter, der blev beholdt: {test}</translation>
    </message>
    <message>
      <source>No global test: it needs stated sigmas and redundancy.</source>
      <translation>Ingen global test: den kræver angivne spredninger og overbestemmelse.</translation>
    </message>
    <message>
      <source>No sigmas were given, so the tests estimate the accuracy from the residuals.</source>
      <translation>Der er ikke angivet nogen spredninger, så testene estimerer nøjagtigheden ud fra residualerne.</translation>
    </message>
    <message>
      <source>The estimated variance factor is {variance}. The tests take the sigmas as {factor} times the given.</source>
      <translation>Den estimerede variansfaktor er {variance}. Testene regner med spredninger på {factor} gange de angivne.</translation>
    </message>
    <message>
      <source>Global test passed: vᵀPv = {statistic} is within the critical value {critical}.</source>
      <translation>Global test bestået: vᵀPv = {statistic} overstiger ikke den kritiske værdi {critical}.</translation>
    </message>
    <message>
      <source>Global test failed: vᵀPv = {statistic} exceeds the critical value {critical}.</source>
      <translation>Global test ikke bestået: vᵀPv = {statistic} overstiger den kritiske værdi {critical}.</translation>
    </message>
    <message>
      <source>Reading</source>
      <translation>Måling</translation>
    </message>
    <message>
      <source>Outlier</source>
      <translation>Afviger</translation>
    </message>
    <message>
      <source>Jump</source>
      <translation>Spring</translation>
    </message>
    <message>
      <source>Warning limit</source>
      <translation>Varslingsgrænse</translation>
    </message>
    <message>
      <source>Alarm limit</source>
      <translation>Alarmgrænse</translation>
    </message>
    <message>
      <source>Features with no partner in the other layer: {count}.</source>
      <translation>Objekter uden modstykke i det andet lag: {count}.</translation>
    </message>
    <message>
      <source>Hausbrandt's correction</source>
      <translation>Hausbrandts korrektion</translation>
    </message>
    <message>
      <source>Residuals in height</source>
      <translation>Residualer i højden</translation>
    </message>
    <message>
      <source>Change of height</source>
      <translation>Højdeændring</translation>
    </message>
    <message>
      <source>Unmatched points</source>
      <translation>Punkter uden modstykke</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Værdi</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Spredning</translation>
    </message>
    <message>
      <source>Standard deviations are scaled by sigma0. The translation is how far the centroid is carried.</source>
      <translation>Spredningerne er skaleret med sigma0. Translationen er det stykke, tyngdepunktet flyttes.</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parametre</translation>
    </message>
    <message>
      <source>Degrees of freedom</source>
      <translation>Frihedsgrader</translation>
    </message>
    <message>
      <source>v are the residuals of the n points in the fit, P their weights, and u the number of parameters. In a fit weighted by sigmas, sigma0 has no unit and should be near 1; otherwise it is a length in the target's unit.</source>
      <translation>v er residualerne for de n punkter i indpasningen, P deres vægte og u antallet af parametre. I en indpasning vægtet med spredninger har sigma0 ingen enhed og bør ligge nær 1; ellers er den en længde i målsystemets enhed.</translation>
    </message>
    <message>
      <source>Quality of the fit</source>
      <translation>Indpasningens kvalitet</translation>
    </message>
    <message>
      <source>Unmatched in “{layer}” ({count}): {ids}.</source>
      <translation>Uden modstykke, fra »{layer}« ({count}): {ids}.</translation>
    </message>
    <message>
      <source>Other programs take the translation at the origin of the coordinates. Far from the points it is uncertain and strongly correlated, which does not harm the transformed points.</source>
      <translation>Andre programmer bruger translationen i koordinaternes origo. Langt fra punkterne er den usikker og stærkt korreleret, hvilket ikke skader de transformerede punkter.</translation>
    </message>
    <message>
      <source>PROJ string in the axis order of the CRSs, for ogr2ogr</source>
      <translation>PROJ-streng i koordinatsystemernes akserækkefølge, til ogr2ogr</translation>
    </message>
    <message>
      <source>For other programs</source>
      <translation>Til andre programmer</translation>
    </message>
    <message>
      <source>Correlations</source>
      <translation>Korrelationer</translation>
    </message>
    <message>
      <source>The search chose the group of points that agrees best, and left out all the others at once. The figures are from the last fit.</source>
      <translation>Søgningen valgte den gruppe af punkter, der stemmer bedst overens, og udelod alle de øvrige på én gang. Tallene er fra den sidste indpasning.</translation>
    </message>
    <message>
      <source>Each step removed the point with the largest d ≥ 2·σP of the source, and repeated the unweighted fit.</source>
      <translation>Hvert trin udelod punktet med det største d ≥ 2·σP for kildesystemet og gentog den uvægtede indpasning.</translation>
    </message>
    <message>
      <source>Each step removed the point with the largest test statistic above its critical value, and repeated the fit.</source>
      <translation>Hvert trin udelod punktet med den største teststørrelse over den kritiske værdi og gentog indpasningen.</translation>
    </message>
    <message>
      <source>There was no search: all datum points carry the fit.</source>
      <translation>Der blev ikke søgt: alle datumpunkter indgår i indpasningen.</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Trin</translation>
    </message>
    <message>
      <source>Steps of the search</source>
      <translation>Søgningens trin</translation>
    </message>
    <message>
      <source>No point was removed.</source>
      <translation>Intet punkt blev udeladt.</translation>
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
      <translation>r er redundanstallet: den andel af et punkts fejl, der viser sig i dets residual. MDE er den mindste fejl, som testen finder med en styrke på 80 %. Et punkt, der passer, kan have en mindre fejl end det.</translation>
    </message>
    <message>
      <source>r is the redundancy: the share of a point's error that shows in its residual. MDD is the smallest displacement that the test finds with 80 % power. A stable point may have moved by less.</source>
      <translation>r er redundanstallet: den andel af et punkts fejl, der viser sig i dets residual. MDD er den mindste flytning, som testen finder med en styrke på 80 %. Et stabilt punkt kan have flyttet sig mindre end det.</translation>
    </message>
    <message>
      <source>p is the chance that noise alone gives so large a test statistic.</source>
      <translation>p er sandsynligheden for, at støj alene giver så stor en teststørrelse.</translation>
    </message>
    <message>
      <source>Chainage</source>
      <translation>Stationering</translation>
    </message>
    <message>
      <source>Along</source>
      <translation>På langs</translation>
    </message>
    <message>
      <source>Across</source>
      <translation>På tværs</translation>
    </message>
    <message>
      <source>Along is positive with the chainage, and across to its right. ± is one sigma.</source>
      <translation>På langs er positiv i stationeringens retning, og på tværs er positiv mod højre. ± er én gang spredningen.</translation>
    </message>
    <message>
      <source>Along the axis</source>
      <translation>Langs aksen</translation>
    </message>
    <message>
      <source>c is the correction that is added to the transformed point. e is the leave-one-out error: the corrected point minus its target, when the point takes no part in the fit or in the correction.</source>
      <translation>c er den korrektion, der lægges til det transformerede punkt. e er krydsvalideringsfejlen: det korrigerede punkt minus dets position i målsystemet, når punktet hverken indgår i indpasningen eller i korrektionen.</translation>
    </message>
    <message>
      <source>Transformed coordinates</source>
      <translation>Transformerede koordinater</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>Koordinatsystem</translation>
    </message>
    <message>
      <source>Only the first {shown} of {total} are shown here. The output layers hold them all.</source>
      <translation>Her vises kun de første {shown} af {total}. Outputlagene rummer dem alle.</translation>
    </message>
    <message>
      <source>Test statistic</source>
      <translation>Teststørrelse</translation>
    </message>
    <message>
      <source>Critical value</source>
      <translation>Kritisk værdi</translation>
    </message>
    <message>
      <source>Page {number} of {count}</source>
      <translation>Side {number} af {count}</translation>
    </message>
    <message>
      <source>Where points crowd, only the most important have an arrow. No point in alarm is left out.</source>
      <translation>Hvor punkterne ligger tæt, har kun de vigtigste en pil. Intet punkt med alarm er udeladt.</translation>
    </message>
    <message>
      <source>Residuals are enlarged {factor} times.</source>
      <translation>Residualerne er forstørret {factor} gange.</translation>
    </message>
    <message>
      <source>Movements are enlarged {factor} times.</source>
      <translation>Bevægelserne er forstørret {factor} gange.</translation>
    </message>
    <message>
      <source>So are the confidence ellipses. Datum points are filled, and object points are hollow.</source>
      <translation>Det samme er konfidensellipserne. Datumpunkter er udfyldte, og objektpunkter er hule.</translation>
    </message>
    <message>
      <source>Green is up and purple is down.</source>
      <translation>Grøn er op, og lilla er ned.</translation>
    </message>
    <message>
      <source>A dashed arrow is cut short.</source>
      <translation>En stiplet pil er afkortet.</translation>
    </message>
    <message>
      <source>Displacement across the axis, to the right</source>
      <translation>Flytning på tværs af aksen, mod højre</translation>
    </message>
    <message>
      <source>Displacement along the axis</source>
      <translation>Flytning langs aksen</translation>
    </message>
    <message>
      <source>The marks are the points of the last epoch, with whiskers of one sigma. Where several points share a chainage, the lines follow the largest and the smallest value.</source>
      <translation>Mærkerne er punkterne i den sidste epoke, med fejlstreger på én gang spredningen. Hvor flere punkter har samme stationering, følger linjerne den største og den mindste værdi.</translation>
    </message>
    <message>
      <source>Profiles</source>
      <translation>Profiler</translation>
    </message>
    <message>
      <source>Layer units</source>
      <translation>Lagets enheder</translation>
    </message>
    <message>
      <source>fits</source>
      <translation>passer</translation>
    </message>
    <message>
      <source>does not fit</source>
      <translation>passer ikke</translation>
    </message>
    <message>
      <source>untested</source>
      <translation>utestet</translation>
    </message>
    <message>
      <source>stable</source>
      <translation>stabilt</translation>
    </message>
    <message>
      <source>unstable</source>
      <translation>ustabilt</translation>
    </message>
    <message>
      <source>Place and date</source>
      <translation>Sted og dato</translation>
    </message>
    <message>
      <source>Signature</source>
      <translation>Underskrift</translation>
    </message>
    <message>
      <source>Warnings: {count}. Read them before you rely on this result.</source>
      <translation>Advarsler: {count}. Læs dem, før du stoler på dette resultat.</translation>
    </message>
    <message>
      <source>Written by Helmert {version} for QGIS on {date}.</source>
      <translation>Udarbejdet med Helmert {version} til QGIS den {date}.</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Lag</translation>
    </message>
    <message>
      <source>Features</source>
      <translation>Objekter</translation>
    </message>
    <message>
      <source>Sigmas</source>
      <translation>Spredninger</translation>
    </message>
    <message>
      <source>Variance</source>
      <translation>Varians</translation>
    </message>
    <message>
      <source>Estimated from the residuals</source>
      <translation>Estimeret ud fra residualerne</translation>
    </message>
    <message>
      <source>All common points</source>
      <translation>Alle fællespunkter</translation>
    </message>
    <message>
      <source>Weight field</source>
      <translation>Vægtfelt</translation>
    </message>
    <message>
      <source>The coordinates have no CRS. Figures in mm take them as metres.</source>
      <translation>Koordinaterne har intet koordinatsystem. Tal i mm forudsætter, at de er i meter.</translation>
    </message>
    <message>
      <source>Inputs and settings</source>
      <translation>Input og indstillinger</translation>
    </message>
    <message>
      <source>A residual is the transformed source minus the target.</source>
      <translation>Et residual er den transformerede position fra kildesystemet minus positionen i målsystemet.</translation>
    </message>
    <message>
      <source>A displacement is the transformed source (the later epoch) minus the target (the reference epoch).</source>
      <translation>En flytning er den transformerede position fra kildesystemet (den senere epoke) minus positionen i målsystemet (referenceepoken).</translation>
    </message>
    <message>
      <source>The parameters are geocentric, in metres. In the tables, x, y and z of a point's difference are east, north and up, and azimuths run clockwise from true north.</source>
      <translation>Parametrene er geocentriske og i meter. I tabellerne er x, y og z for et punkts forskel øst, nord og op, og azimutter regnes med uret fra geografisk nord.</translation>
    </message>
    <message>
      <source>x is the first map axis, usually the easting, and y the second. Azimuths run clockwise from grid north. Translations are in the target's unit.</source>
      <translation>x er kortets første akse, normalt øst, og y den anden. Azimutter regnes med uret fra gitternord. Translationer er i målsystemets enhed.</translation>
    </message>
    <message>
      <source>A negative change of height is downwards.</source>
      <translation>En negativ højdeændring er nedad.</translation>
    </message>
    <message>
      <source>The coordinates are compared as they are, with no transformation.</source>
      <translation>Koordinaterne sammenlignes, som de er, uden transformation.</translation>
    </message>
    <message>
      <source>A positive rotation turns the points counter-clockwise.</source>
      <translation>En positiv rotation drejer punkterne mod uret.</translation>
    </message>
    <message>
      <source>The equation takes the position-vector angles. With the coordinate-frame angles, use the transposed rotation matrix.</source>
      <translation>Ligningen gælder for vinkler efter stedvektorkonventionen (Position Vector). Med vinkler efter koordinatrammekonventionen (Coordinate Frame) bruges den transponerede rotationsmatrix.</translation>
    </message>
    <message>
      <source>target ≈ M · source + t</source>
      <translation>mål ≈ M · kilde + t</translation>
    </message>
    <message>
      <source>Only {shown} of {total} are shown here, the most important first. The output layers hold them all.</source>
      <translation>Her vises kun {shown} af {total}, de vigtigste først. Outputlagene rummer dem alle.</translation>
    </message>
    <message>
      <source>ALARM</source>
      <translation>ALARM</translation>
    </message>
    <message>
      <source>warning</source>
      <translation>varsling</translation>
    </message>
    <message>
      <source>within</source>
      <translation>overholdt</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Grænse</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <source>no</source>
      <translation>nej</translation>
    </message>
    <message>
      <source>Warning limit for heights</source>
      <translation>Varslingsgrænse for højder</translation>
    </message>
    <message>
      <source>Alarm limit for heights</source>
      <translation>Alarmgrænse for højder</translation>
    </message>
    <message>
      <source>Accurate enough</source>
      <translation>Nøjagtigt nok</translation>
    </message>
    <message>
      <source>Limits are in mm. A point that has a limit for heights is checked in plan (dxy) and in height (dz) apart. A point is accurate enough if the test would find a movement of the size of its limit.</source>
      <translation>Grænserne er i mm. Et punkt med en grænse for højder kontrolleres i planen (dxy) og i højden (dz) hver for sig. Et punkt er nøjagtigt nok, hvis testen ville finde en bevægelse på størrelse med dets grænse.</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Grænser</translation>
    </message>
    <message>
      <source>object</source>
      <translation>objekt</translation>
    </message>
    <message>
      <source>removed</source>
      <translation>udeladt</translation>
    </message>
    <message>
      <source>in the fit</source>
      <translation>indgår</translation>
    </message>
    <message>
      <source>None.</source>
      <translation>Ingen.</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Advarsler</translation>
    </message>
    <message>
      <source>Movements</source>
      <translation>Bevægelser</translation>
    </message>
    <message>
      <source>Displacement against time</source>
      <translation>Flytning over tid</translation>
    </message>
    <message>
      <source>in height</source>
      <translation>i højden</translation>
    </message>
    <message>
      <source>Total movement</source>
      <translation>Samlet bevægelse</translation>
    </message>
    <message>
      <source>Movement since the epoch before</source>
      <translation>Bevægelse siden forrige epoke</translation>
    </message>
    <message>
      <source>Annual amplitude</source>
      <translation>Årlig amplitude</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>Tendens</translation>
    </message>
    <message>
      <source>Lengths are in mm. The total is measured from the reference epoch to each point's last epoch.</source>
      <translation>Længder er i mm. Den samlede bevægelse regnes fra referenceepoken til hvert punkts sidste epoke.</translation>
    </message>
    <message>
      <source>A jump happened between the epoch that is named and the point's epoch before.</source>
      <translation>Et spring er sket mellem den nævnte epoke og punktets forrige epoke.</translation>
    </message>
    <message>
      <source>Jumps</source>
      <translation>Spring</translation>
    </message>
    <message>
      <source>First unstable</source>
      <translation>Ustabilt fra</translation>
    </message>
    <message>
      <source>Epochs</source>
      <translation>Epoker</translation>
    </message>
    <message>
      <source>Outliers</source>
      <translation>Afvigere</translation>
    </message>
    <message>
      <source>Velocities and their standard deviations are in mm a year. Where the trend is not a steady rate, the velocity is only a mean.</source>
      <translation>Hastigheder og deres spredninger er i mm om året. Hvor bevægelsen ikke er jævn, er hastigheden kun et gennemsnit.</translation>
    </message>
    <message>
      <source>passed</source>
      <translation>bestået</translation>
    </message>
    <message>
      <source>failed</source>
      <translation>ikke bestået</translation>
    </message>
    <message>
      <source>Global test</source>
      <translation>Global test</translation>
    </message>
    <message>
      <source>Only the {count} epochs that fit worst are listed.</source>
      <translation>Kun de {count} epoker, der passer dårligst, er vist.</translation>
    </message>
    <message>
      <source>The band about the model is as wide as a displacement's confidence interval at {level} %.</source>
      <translation>Båndet omkring modellen er lige så bredt som en flytnings konfidensinterval ved {level} %.</translation>
    </message>
    <message>
      <source>The whiskers are one sigma. A diamond marks a significant value, and a ring a limit that is reached.</source>
      <translation>Fejlstregerne er én gang spredningen. En rombe markerer en signifikant værdi, og en ring en grænse, der er nået.</translation>
    </message>
    <message>
      <source>{size} since {epoch}</source>
      <translation>{size} siden {epoch}</translation>
    </message>
    <message>
      <source>{size} in all</source>
      <translation>{size} i alt</translation>
    </message>
    <message>
      <source>jump of {size} at {epoch}</source>
      <translation>spring på {size} i epoken {epoch}</translation>
    </message>
    <message>
      <source>steady rate</source>
      <translation>jævn</translation>
    </message>
    <message>
      <source>jump</source>
      <translation>spring</translation>
    </message>
    <message>
      <source>acceleration</source>
      <translation>acceleration</translation>
    </message>
    <message>
      <source>irregular</source>
      <translation>uregelmæssig</translation>
    </message>
    <message>
      <source>known, not significant</source>
      <translation>kendt, ikke signifikant</translation>
    </message>
    <message>
      <source>unconfirmed</source>
      <translation>ubekræftet</translation>
    </message>
    <message>
      <source>known</source>
      <translation>kendt</translation>
    </message>
    <message>
      <source>found</source>
      <translation>fundet</translation>
    </message>
    <message>
      <source>Epochs: {count}, from {first} to {last}.</source>
      <translation>Epoker: {count}, fra {first} til {last}.</translation>
    </message>
    <message>
      <source>An annual cycle does not make a point unstable. Its amplitude: {points}.</source>
      <translation>En årlig svingning gør ikke et punkt ustabilt. Dens amplitude: {points}.</translation>
    </message>
    <message>
      <source>Readings that are marked as outliers: {count}.</source>
      <translation>Målinger, der er markeret som afvigere: {count}.</translation>
    </message>
    <message>
      <source>{id} moved {size} at {epoch}</source>
      <translation>{id} flyttede sig {size} i epoken {epoch}</translation>
    </message>
    <message>
      <source>Unconfirmed jump in the last epoch: {points}. Measure again to tell it from a bad reading.</source>
      <translation>Ubekræftet spring i den sidste epoke: {points}. Mål igen for at skelne det fra en fejlmåling.</translation>
    </message>
    <message>
      <source>The reading that these points are counted from is taken as an outlier, and their model stands in for it: {points}. If they really moved so much then, that movement is left out.</source>
      <translation>Den måling, som disse punkter regnes fra, anses for en afviger, og deres model træder i stedet for den: {points}. Hvis de virkelig flyttede sig så meget dengang, er den bevægelse ikke med.</translation>
    </message>
    <message>
      <source>The true sigmas are estimated at {ratio} times the stated ones.</source>
      <translation>De sande spredninger er estimeret til {ratio} gange de angivne.</translation>
    </message>
    <message>
      <source>The epochs are too few to show seasons or the kind of noise. A velocity is the slope of a straight line through a point's positions, and its standard deviation follows from the sigmas.</source>
      <translation>Der er for få epoker til at vise årstider eller støjens art. En hastighed er hældningen af en ret linje gennem et punkts positioner, og dens spredning følger af spredningerne.</translation>
    </message>
    <message>
      <source>Of {total} points, the model has an annual wave for {annual}, a semi-annual wave for {semiannual}, known jumps for {known} and found jumps for {found}. A velocity is the mean rate without these.</source>
      <translation>Af {total} punkter har modellen en årlig svingning for {annual}, en halvårlig svingning for {semiannual}, kendte spring for {known} og fundne spring for {found}. En hastighed er middelhastigheden uden disse.</translation>
    </message>
    <message>
      <source>The epochs do not cover a year well enough to show the seasons, so these may look like movement.</source>
      <translation>Epokerne dækker ikke et år godt nok til at vise årstidsvariationen, så den kan ligne bevægelse.</translation>
    </message>
    <message>
      <source>White and flicker noise is estimated for {count} points. A coordinate usually scatters by {size}, and flicker noise makes the sigma of a velocity {ratio} times as large.</source>
      <translation>Punkter, hvor hvid støj og flickerstøj er estimeret: {count}. En koordinat spreder sig typisk med {size}, og flickerstøjen gør spredningen på en hastighed {ratio} gange så stor.</translation>
    </message>
    <message>
      <source>White noise as the sigmas state is assumed for {count} points.</source>
      <translation>Punkter, hvor der antages hvid støj, som spredningerne angiver: {count}.</translation>
    </message>
    <message>
      <source>The datum of all epochs: {ids}.</source>
      <translation>Datumpunkter for alle epoker: {ids}.</translation>
    </message>
    <message>
      <source>{id}: jump of {size} at {epoch} ({kind}).</source>
      <translation>{id}: spring på {size} i epoken {epoch} ({kind}).</translation>
    </message>
    <message>
      <source>{id}: {movement}. First unstable epoch: {epoch}.</source>
      <translation>{id}: {movement}. Første ustabile epoke: {epoch}.</translation>
    </message>
    <message>
      <source>Unstable points: {count} of {total}.</source>
      <translation>Ustabile punkter: {count} af {total}.</translation>
    </message>
    <message>
      <source>No point could be tested, so a movement of any size could have been missed.</source>
      <translation>Intet punkt kunne testes, så en bevægelse af enhver størrelse kan være overset.</translation>
    </message>
    <message>
      <source>The test finds no single point unstable. Points tested: {count}.</source>
      <translation>Testen finder intet enkelt punkt ustabilt. Testede punkter: {count}.</translation>
    </message>
    <message>
      <source>No movement was found. Points tested: {count}.</source>
      <translation>Der blev ikke fundet nogen bevægelse. Testede punkter: {count}.</translation>
    </message>
    <message>
      <source>Other unstable points: {points}.</source>
      <translation>Andre ustabile punkter: {points}.</translation>
    </message>
    <message>
      <source>Untested points ({count}): {ids}.</source>
      <translation>Utestede punkter ({count}): {ids}.</translation>
    </message>
    <message>
      <source>ALARM. Points at or over the alarm limit: {count}.</source>
      <translation>ALARM. Punkter på eller over alarmgrænsen: {count}.</translation>
    </message>
    <message>
      <source>Points at or over the warning limit: {count}.</source>
      <translation>Punkter på eller over varslingsgrænsen: {count}.</translation>
    </message>
    <message>
      <source>Points that are not accurate enough to check their limit: {count}.</source>
      <translation>Punkter, der ikke er nøjagtige nok til, at deres grænse kan kontrolleres: {count}.</translation>
    </message>
    <message>
      <source>In alarm: {points}.</source>
      <translation>Med alarm: {points}.</translation>
    </message>
    <message>
      <source>At the warning level: {points}.</source>
      <translation>På varslingsniveau: {points}.</translation>
    </message>
    <message>
      <source>No point has reached its limit.</source>
      <translation>Intet punkt har nået sin grænse.</translation>
    </message>
    <message>
      <source>Not accurate enough for the limit: {ids}.</source>
      <translation>Ikke tilstrækkelig nøjagtighed til grænsen: {ids}.</translation>
    </message>
    <message>
      <source>Not checked against a limit: {ids}.</source>
      <translation>Ikke kontrolleret mod en grænse: {ids}.</translation>
    </message>
    <message>
      <source>At some points, a movement of any size could have been missed.</source>
      <translation>I nogle punkter kan en bevægelse af enhver størrelse være overset.</translation>
    </message>
    <message>
      <source>A movement of up to {size} could have been missed.</source>
      <translation>En bevægelse på op til {size} kan være overset.</translation>
    </message>
    <message>
      <source>The smallest movement that the test reliably finds is between {low} and {high} mm, depending on the point.</source>
      <translation>Den mindste bevægelse, som testen pålideligt finder, er mellem {low} og {high} mm, afhængigt af punktet.</translation>
    </message>
    <message>
      <source>The smallest movement that the test reliably finds is {low} mm.</source>
      <translation>Den mindste bevægelse, som testen pålideligt finder, er {low} mm.</translation>
    </message>
    <message>
      <source>In one direction, the test cannot check these points: {ids}.</source>
      <translation>I én retning kan testen ikke kontrollere disse punkter: {ids}.</translation>
    </message>
    <message>
      <source>This is an input file of GNU Gama, with observations that are not adjusted yet. Adjust it with gama-local and its option --xml, and choose the result.</source>
      <translation>Dette er en inputfil til GNU Gama med observationer, der endnu ikke er udjævnet. Udjævn den med gama-local og tilvalget --xml, og vælg resultatet.</translation>
    </message>
    <message>
      <source>Gama could not adjust this network: {reason}. Correct its input, and adjust it again.</source>
      <translation>Gama kunne ikke udjævne dette net: {reason}. Ret inputtet, og udjævn det igen.</translation>
    </message>
    <message>
      <source>Gama's axes “{axes}” were turned so that x is east and y is north.</source>
      <translation>Gamas akser »{axes}« blev drejet, så x er øst, og y er nord.</translation>
    </message>
    <message>
      <source>The adjustment has scaled the matrix by its a posteriori variance.</source>
      <translation>Udjævningen har skaleret matricen med sin a posteriori-varians.</translation>
    </message>
    <message>
      <source>Gama wrote only a band of the matrix, so the correlations between the points are lost, and points may be judged wrongly. Adjust again with --cov-band -1.</source>
      <translation>Gama skrev kun et bånd af matricen, så korrelationerne mellem punkterne er gået tabt, og punkter kan blive vurderet forkert. Udjævn igen med --cov-band -1.</translation>
    </message>
    <message>
      <source>JAG3D exports two files, and {name} is missing. Keep both in one folder, under one name.</source>
      <translation>JAG3D eksporterer to filer, og {name} mangler. Hold begge i samme mappe under samme navn.</translation>
    </message>
    <message>
      <source>The file holds a covariance matrix but no coordinates. Import the coordinates from their own list, and give this file to the analysis as the covariance matrix.</source>
      <translation>Filen indeholder en kovariansmatrix, men ingen koordinater. Importér koordinaterne fra deres egen liste, og angiv denne fil som kovariansmatrix i analysen.</translation>
    </message>
    <message>
      <source>The matrix has a negative variance for these points: {ids}. Export the file again.</source>
      <translation>Matricen har negativ varians for disse punkter: {ids}. Eksportér filen igen.</translation>
    </message>
    <message>
      <source>The file has no covariance matrix, so its points are taken as independent.</source>
      <translation>Filen har ingen kovariansmatrix, så dens punkter regnes for uafhængige.</translation>
    </message>
    <message>
      <source>The file gives {id} the sigma {stated} m beside its coordinate, but {found} m in the matrix. The matrix is used. Ask the file's author which is right.</source>
      <translation>Filen giver {id} spredningen {stated} m ved siden af koordinaten, men {found} m i matricen. Matricen bruges. Spørg den, der har lavet filen, hvad der er rigtigt.</translation>
    </message>
    <message>
      <source>The INFO matrix is singular, or has more than {limit} unknowns, and cannot be inverted. Export the solution with a COVA matrix.</source>
      <translation>INFO-matricen er singulær eller har flere end {limit} ubekendte og kan ikke inverteres. Eksportér løsningen med en COVA-matrix.</translation>
    </message>
    <message>
      <source>Line {line} has {count} terms where a matrix of {size} rows needs {expected}: “{text}”. Give the full matrix or one triangle, with one line for each coordinate.</source>
      <translation>Antallet af elementer i linje {line} er {count}, hvor en matrix med {size} rækker kræver {expected}: »{text}«. Angiv hele matricen eller den ene trekant, med én linje for hver koordinat.</translation>
    </message>
    <message>
      <source>The file cannot be read as {encoding}. Give its true ENCODING, or save it again as UTF-8.</source>
      <translation>Filen kan ikke læses som {encoding}. Angiv den rigtige tegnkodning i ENCODING, eller gem filen igen som UTF-8.</translation>
    </message>
    <message>
      <source>The file does not state its encoding, and {encoding} was assumed. Line {line} then reads “{text}”. If its letters are wrong, set ENCODING.</source>
      <translation>Filen oplyser ikke sin tegnkodning, og {encoding} blev antaget. Linje {line} lyder så »{text}«. Er bogstaverne forkerte, så angiv ENCODING.</translation>
    </message>
    <message>
      <source>Cannot read {path} as a DXF drawing: {reason}. Save it as DXF from a CAD program.</source>
      <translation>Kan ikke læse {path} som en DXF-tegning: {reason}. Gem den som DXF fra et CAD-program.</translation>
    </message>
    <message>
      <source>The file names no unit, so its coordinates are taken as they stand.</source>
      <translation>Filen angiver ingen enhed, så dens koordinater bruges, som de står.</translation>
    </message>
    <message>
      <source>These points were switched off in the Georeferencer, and have 0 in the field enable: {ids}.</source>
      <translation>Disse punkter var slået fra i »Georeferering« og har 0 i feltet enable: {ids}.</translation>
    </message>
    <message>
      <source>LandXML has the northing first. A few programs break this rule, so check a point that you know.</source>
      <translation>LandXML har nord først. Enkelte programmer bryder denne regel, så kontrollér et punkt, du kender.</translation>
    </message>
    <message>
      <source>The times are in {system}, as in the file.</source>
      <translation>Tidspunkterne er i {system}, som i filen.</translation>
    </message>
    <message>
      <source>The heights are above the geoid, not above the ellipsoid.</source>
      <translation>Højderne er over geoiden, ikke over ellipsoiden.</translation>
    </message>
    <message>
      <source>This {format} file holds raw observations only, and no coordinates. Adjust them first, for example with GNU Gama or JAG3D, and import the result.</source>
      <translation>Denne {format}-fil indeholder kun rå observationer og ingen koordinater. Udjævn dem først, f.eks. med GNU Gama eller JAG3D, og importér resultatet.</translation>
    </message>
    <message>
      <source>This {format} file holds no coordinates. Export it again with its points.</source>
      <translation>Denne {format}-fil indeholder ingen koordinater. Eksportér den igen med punkterne.</translation>
    </message>
    <message>
      <source>These points have no stored coordinates, and were left out ({count}): {ids}. Compute or adjust them first if you need them.</source>
      <translation>Disse punkter har ingen gemte koordinater og blev udeladt ({count}): {ids}. Beregn eller udjævn dem først, hvis du skal bruge dem.</translation>
    </message>
    <message>
      <source>The positions in these lines are not fixed solutions, and may be off by far more than their sigmas ({count}): {lines}. Filter them out before an analysis.</source>
      <translation>Positionerne i disse linjer er ikke fix-løsninger og kan afvige langt mere end deres spredninger ({count}): {lines}. Filtrér dem fra før en analyse.</translation>
    </message>
    <message>
      <source>The file is too large for a coordinate list. The limits are {size} MB, {lines} lines, {columns} columns and {length} characters in a line. Split the file, or load it with QGIS's Data Source Manager.</source>
      <translation>Filen er for stor til en koordinatliste. Grænserne er {size} MB, {lines} linjer, {columns} kolonner og {length} tegn pr. linje. Del filen op, eller indlæs den med »Datakilde-håndtering« i QGIS.</translation>
    </message>
    <message>
      <source>The file is damaged, or is neither text nor a workbook. Save it again as CSV or xlsx.</source>
      <translation>Filen er beskadiget eller er hverken tekst eller en projektmappe. Gem den igen som CSV eller xlsx.</translation>
    </message>
    <message>
      <source>Line {line} is not valid {format}: “{text}”. Correct or delete the line, or export the file again.</source>
      <translation>Linje {line} er ikke gyldig {format}: »{text}«. Ret eller slet linjen, eller eksportér filen igen.</translation>
    </message>
    <message>
      <source>Line {line} has “{value}” in column {column}, which cannot be a {axis}: “{text}”. Correct the value, or set COLUMNS or ANGLES.</source>
      <translation>Linje {line} har »{value}« i kolonne {column}, hvilket ikke kan være en {axis}: »{text}«. Ret værdien, eller angiv COLUMNS eller ANGLES.</translation>
    </message>
    <message>
      <source>longitude</source>
      <translation>længdegrad</translation>
    </message>
    <message>
      <source>latitude</source>
      <translation>breddegrad</translation>
    </message>
    <message>
      <source>The angle “{text}” in line {line} was read as {value} degrees.</source>
      <translation>Vinklen »{text}« i linje {line} blev læst som {value} grader.</translation>
    </message>
    <message>
      <source>The header names latitude and longitude, but “{text}” is no angle. It was read as a length.</source>
      <translation>Overskriften angiver bredde- og længdegrad, men »{text}« er ikke en vinkel. Værdien blev læst som et længdemål.</translation>
    </message>
    <message>
      <source>The coordinates were read as decimal numbers, but they may be DD.MMSS: in all of them, as in “{text}”, the minutes and seconds would be under 60. Set ANGLES to say which they are.</source>
      <translation>Koordinaterne blev læst som decimaltal, men kan være DD.MMSS: i dem alle, som i »{text}«, ville minutter og sekunder være under 60. Angiv i ANGLES, hvad de er.</translation>
    </message>
    <message>
      <source>These points have no coordinates in columns {east} and {north}, and were left out: {ids}.</source>
      <translation>Disse punkter har ingen koordinater i kolonne {east} og {north} og blev udeladt: {ids}.</translation>
    </message>
    <message>
      <source>Column {column} was read as the height. If it is a code or a standard deviation, set COLUMNS.</source>
      <translation>Kolonne {column} blev læst som højden. Er den en kode eller en spredning, så angiv COLUMNS.</translation>
    </message>
    <message>
      <source>Line {line} seems to hold two systems side by side: “{text}”. Import the list once for each, with COLUMNS set to {first} and to {second}. Write y before x where north comes first.</source>
      <translation>Linje {line} ser ud til at indeholde to systemer side om side: »{text}«. Importér listen én gang for hvert, med COLUMNS sat til henholdsvis {first} og {second}. Skriv y før x, hvor nord står først.</translation>
    </message>
    <message>
      <source>Line {line} seems to name epochs, but gives no dates: “{text}”. Write the date into the name of each column, such as 2024-03-31. To import one epoch, set COLUMNS, such as id,z or id,-,z for heights.</source>
      <translation>Linje {line} ser ud til at nævne epoker, men angiver ingen datoer: »{text}«. Skriv datoen i hver kolonnes navn, f.eks. 2024-03-31. Vil du importere én epoke, så angiv COLUMNS, f.eks. id,z eller id,-,z for højder.</translation>
    </message>
    <message>
      <source>Several tabs in a row were read as one. Check that the values are in the right columns.</source>
      <translation>Flere tabulatorer i træk blev læst som én. Kontrollér, at værdierne står i de rigtige kolonner.</translation>
    </message>
    <message>
      <source>The points in these lines have no height, and get none: {lines}.</source>
      <translation>Punkterne i disse linjer har ingen højde og får heller ingen: {lines}.</translation>
    </message>
    <message>
      <source>The list was read from the sheet “{sheet}”.</source>
      <translation>Listen blev læst fra arket »{sheet}«.</translation>
    </message>
    <message>
      <source>spaces</source>
      <translation>mellemrum</translation>
    </message>
    <message>
      <source>tabs</source>
      <translation>tabulatorer</translation>
    </message>
    <message>
      <source>Columns are separated by {separator}.</source>
      <translation>Kolonnerne er adskilt af {separator}.</translation>
    </message>
    <message>
      <source>Column {east} was assumed to be east and column {north} north. Many countries call north X, and PNEZD files put it first. If this list has them the other way round, set COLUMNS to {swapped}.</source>
      <translation>Kolonne {east} blev antaget at være øst og kolonne {north} nord. Mange lande kalder nord for X, og PNEZD-filer har nord først. Er det omvendt i denne liste, så sæt COLUMNS til {swapped}.</translation>
    </message>
    <message>
      <source>The table has one row for each point and epoch. Epochs: {epochs}.</source>
      <translation>Tabellen har én række for hvert punkt og hver epoke. Epoker: {epochs}.</translation>
    </message>
    <message>
      <source>east (x)</source>
      <translation>øst (x)</translation>
    </message>
    <message>
      <source>north (y)</source>
      <translation>nord (y)</translation>
    </message>
    <message>
      <source>height (z)</source>
      <translation>højde (z)</translation>
    </message>
    <message>
      <source>attribute</source>
      <translation>attribut</translation>
    </message>
    <message>
      <source>The columns were read as: {columns}.</source>
      <translation>Kolonnerne blev læst som: {columns}.</translation>
    </message>
    <message>
      <source>The list has no ID column, so the points were numbered from 1. If it has one, set COLUMNS.</source>
      <translation>Listen har ingen kolonne med punktnumre, så punkterne blev nummereret fra 1. Har den en, så angiv COLUMNS.</translation>
    </message>
    <message>
      <source>The ID is missing or repeated in these lines: {lines}.</source>
      <translation>Punktnummeret mangler eller er gentaget i disse linjer: {lines}.</translation>
    </message>
    <message>
      <source>COLUMNS is “{columns}”, but it must name x and y once each, or z alone, and the list has {count} columns. Write one of id, x, y, z, sx, sy, sz or - for each column, such as id,y,x,z.</source>
      <translation>COLUMNS er »{columns}«, men skal nævne x og y én gang hver, eller kun z, og listens antal kolonner er {count}. Skriv en af id, x, y, z, sx, sy, sz eller - for hver kolonne, f.eks. id,y,x,z.</translation>
    </message>
    <message>
      <source>Line {line} does not fit the columns of the list: “{text}”. Look for a missing value or a stray separator. If the line is not a point, delete it or begin it with #.</source>
      <translation>Linje {line} passer ikke til listens kolonner: »{text}«. Se efter en manglende værdi eller et overflødigt skilletegn. Er linjen ikke et punkt, så slet den, eller begynd den med #.</translation>
    </message>
    <message>
      <source>Line {line} does not show for certain which column is which: “{text}”. Give the columns in order in COLUMNS, such as id,x,y,z,sx,sy, where x is east, y is north and - is any other column.</source>
      <translation>Linje {line} viser ikke med sikkerhed, hvilken kolonne der er hvilken: »{text}«. Angiv kolonnerne i rækkefølge i COLUMNS, f.eks. id,x,y,z,sx,sy, hvor x er øst, y er nord, og - er enhver anden kolonne.</translation>
    </message>
    <message>
      <source>These lines give points far from all others. Check their values: {lines}.</source>
      <translation>Disse linjer giver punkter langt fra alle andre. Kontrollér deres værdier: {lines}.</translation>
    </message>
    <message>
      <source>The file holds no points. A list needs one line a point, such as 101;5000.12;7000.34.</source>
      <translation>Filen indeholder ingen punkter. En liste skal have én linje pr. punkt, f.eks. 101;5000.12;7000.34.</translation>
    </message>
    <message>
      <source>These lines were not read as points: {lines}.</source>
      <translation>Disse linjer blev ikke læst som punkter: {lines}.</translation>
    </message>
    <message>
      <source>Column {column} was read as the epoch. If it is a coordinate, set COLUMNS.</source>
      <translation>Kolonne {column} blev læst som epoken. Er den en koordinat, så angiv COLUMNS.</translation>
    </message>
    <message>
      <source>Column {column} was read as a coordinate, but it may hold decimal years. If so, set COLUMNS.</source>
      <translation>Kolonne {column} blev læst som en koordinat, men kan indeholde decimalår. Angiv i så fald COLUMNS.</translation>
    </message>
    <message>
      <source>The standard deviations in {columns} were converted to {unit}, the unit of the coordinates. In the analysis, leave their unit at layer units.</source>
      <translation>Spredningerne i {columns} blev omregnet til {unit}, koordinaternes enhed. Lad deres enhed stå på lagets enheder i analysen.</translation>
    </message>
    <message>
      <source>The list says {text}, but those values were not converted. The layer's unit is taken as {unit}.</source>
      <translation>Listen angiver {text}, men de værdier blev ikke omregnet. Lagets enhed antages at være {unit}.</translation>
    </message>
    <message>
      <source>Line {line} has “{value}” in column {column}, where a number must be: “{text}”. Correct the value, set COLUMNS, or begin the line with # to leave it out.</source>
      <translation>Linje {line} har »{value}« i kolonne {column}, hvor der skal stå et tal: »{text}«. Ret værdien, angiv COLUMNS, eller begynd linjen med # for at udelade den.</translation>
    </message>
    <message>
      <source>Line {line} has “{value}” and line {other_line} has “{other}”, so a point or comma may mark decimals or thousands. Use one decimal mark throughout.</source>
      <translation>Linje {line} har »{value}«, og linje {other_line} har »{other}«, så punktum eller komma kan markere decimaler eller tusinder. Brug samme decimaltegn overalt.</translation>
    </message>
    <message>
      <source>The decimal mark is “{mark}”: “{text}” in line {line} was read as {value}.</source>
      <translation>Decimaltegnet er »{mark}«: »{text}« i linje {line} blev læst som {value}.</translation>
    </message>
    <message>
      <source>If the columns with dates hold the heights of epochs, set COLUMNS to {columns}.</source>
      <translation>Hvis kolonnerne med datoer indeholder epokernes højder, så sæt COLUMNS til {columns}.</translation>
    </message>
    <message>
      <source>These columns have no readable date in their name, and were kept as attributes: {columns}.</source>
      <translation>Disse kolonner har ingen læsbar dato i navnet og blev bevaret som attributter: {columns}.</translation>
    </message>
    <message>
      <source>This QGIS cannot read {format} workbooks. Save the sheet as CSV.</source>
      <translation>Denne QGIS kan ikke læse projektmapper i formatet {format}. Gem arket som CSV.</translation>
    </message>
    <message>
      <source>The workbook has no data on a sheet named “{sheet}”. Set SHEET to one of these: {sheets}.</source>
      <translation>Projektmappen har ingen data på et ark med navnet »{sheet}«. Sæt SHEET til et af disse: {sheets}.</translation>
    </message>
    <message>
      <source>Only the sheet “{sheet}” was read. To read another, set SHEET to one of these: {sheets}.</source>
      <translation>Kun arket »{sheet}« blev læst. Sæt SHEET til et af disse for at læse et andet: {sheets}.</translation>
    </message>
    <message>
      <source>Cannot read the parameter file {path}: {reason}. Check its path.</source>
      <translation>Kan ikke læse parameterfilen {path}: {reason}. Kontrollér stien.</translation>
    </message>
    <message>
      <source>The parameter file {path} has format version {version}, which is newer than this plugin reads. Update the plugin.</source>
      <translation>Parameterfilen {path} har formatversion {version}, som er nyere, end dette plugin kan læse. Opdatér pluginet.</translation>
    </message>
    <message>
      <source>The file {path} is damaged, or is no parameter file of this plugin (at: {part}). Choose the file that a fit wrote, or run the fit again.</source>
      <translation>Filen {path} er beskadiget eller er ikke en parameterfil fra dette plugin (ved: {part}). Vælg den fil, som en indpasning skrev, eller kør indpasningen igen.</translation>
    </message>
    <message>
      <source>The file has the format {format}, but it was read as a plain list because COLUMNS is set.</source>
      <translation>Filen har formatet {format}, men blev læst som en almindelig liste, fordi COLUMNS er angivet.</translation>
    </message>
    <message>
      <source>COLUMNS does not fit this file, and was not used.</source>
      <translation>COLUMNS passer ikke til denne fil og blev ikke brugt.</translation>
    </message>
    <message>
      <source>The file has the format {format}.</source>
      <translation>Filen har formatet {format}.</translation>
    </message>
    <message>
      <source>These IDs are repeated, and all their rows were kept: {ids}.</source>
      <translation>Disse punktnumre er gentaget, og alle deres rækker blev bevaret: {ids}.</translation>
    </message>
    <message>
      <source>These points have no height, and get none: {ids}.</source>
      <translation>Disse punkter har ingen højde og får heller ingen: {ids}.</translation>
    </message>
    <message>
      <source>The {format} file is incomplete or damaged (at: {part}). Export the file again.</source>
      <translation>{format}-filen er ufuldstændig eller beskadiget (ved: {part}). Eksportér filen igen.</translation>
    </message>
    <message>
      <source>Cannot read {path}: {reason}. Check the path, and close any program that uses the file.</source>
      <translation>Kan ikke læse {path}: {reason}. Kontrollér stien, og luk programmer, der bruger filen.</translation>
    </message>
    <message>
      <source>The encoding is {encoding}.</source>
      <translation>Tegnkodningen er {encoding}.</translation>
    </message>
    <message>
      <source>Line {line} has the XML entity “{name}”, and entities are not read. Export the file again.</source>
      <translation>Linje {line} har XML-entiteten »{name}«, og entiteter læses ikke. Eksportér filen igen.</translation>
    </message>
    <message>
      <source>An axis needs points with a position in plan, and these have none. Clear the axis.</source>
      <translation>En akse kræver punkter med en plan beliggenhed, og det har disse ikke. Fravælg aksen.</translation>
    </message>
    <message>
      <source>The axis “{layer}” lies far from every point. Check the CRS of both layers.</source>
      <translation>Aksen »{layer}« ligger langt fra alle punkter. Kontrollér begge lags koordinatsystem.</translation>
    </message>
    <message>
      <source>The axis “{layer}” must be one connected line. Select one line, or join its parts.</source>
      <translation>Aksen »{layer}« skal være én sammenhængende linje. Markér én linje, eller sæt dens dele sammen.</translation>
    </message>
    <message>
      <source>“{layer}” is a table with no geometry, so only its heights can be analysed. Choose a height model, or make points of it with “Import coordinate list” (helmert:import).</source>
      <translation>»{layer}« er en tabel uden geometri, så kun højderne kan analyseres. Vælg en model for højder, eller lav punkter af den med »Importér koordinatliste« (helmert:import).</translation>
    </message>
    <message>
      <source>A geocentric fit needs a 3D model. Choose one, or switch the geocentric option off.</source>
      <translation>En geocentrisk indpasning kræver en 3D-model. Vælg en, eller slå den geocentriske indstilling fra.</translation>
    </message>
    <message>
      <source>“{model}” needs Z to be the vertical, which it is not in a geocentric fit or in degrees. Use layers in a projected CRS, or choose “Helmert 3D”.</source>
      <translation>»{model}« kræver, at Z er lodret, og det er den ikke i en geocentrisk indpasning eller i grader. Brug lag i et projiceret koordinatsystem, eller vælg »Helmert 3D«.</translation>
    </message>
    <message>
      <source>“{model}” compares the coordinates as they are, but the layers differ in CRS ({source} and {target}). Bring them into one CRS, or choose a model that fits a transformation.</source>
      <translation>»{model}« sammenligner koordinaterne, som de er, men lagene har forskellige koordinatsystemer ({source} og {target}). Bring dem i samme koordinatsystem, eller vælg en model, der bestemmer en transformation.</translation>
    </message>
    <message>
      <source>“{layer}” is geocentric, so displacements and sigmas are along X, Y and Z. For east, north and up, convert it to degrees with ogr2ogr. “Reproject layer” gets geocentric layers wrong.</source>
      <translation>»{layer}« er geocentrisk, så flytninger og spredninger er langs X, Y og Z. Omregn laget til grader med ogr2ogr for at få øst, nord og op. »Reprojektér lag« omregner geocentriske lag forkert.</translation>
    </message>
    <message>
      <source>Lengths in {crs} are {scale} times the true ones here, and so are the displacements. Reproject the layers to a CRS made for surveying.</source>
      <translation>Længder i {crs} er her {scale} gange de sande, og det samme er flytningerne. Reprojektér lagene til et koordinatsystem, der er beregnet til landmåling.</translation>
    </message>
    <message>
      <source>These points of “{layer}” have no Z, which the model needs: {ids}. Name a height field under Advanced, give them heights, leave them out, or choose a 2D model.</source>
      <translation>Disse punkter i »{layer}« har ingen Z, som modellen kræver: {ids}. Angiv et højdefelt under »Avancerede Parametre«, giv dem højder, udelad dem, eller vælg en 2D-model.</translation>
    </message>
    <message>
      <source>These points of “{layer}” lie outside its CRS {crs}: {ids}. Check the CRS and the order of the axes.</source>
      <translation>Disse punkter i »{layer}« ligger uden for lagets koordinatsystem {crs}: {ids}. Kontrollér koordinatsystemet og aksernes rækkefølge.</translation>
    </message>
    <message>
      <source>The coordinates of “{layer}” look like degrees. If they are, assign their CRS: taken as lengths they give wrong results.</source>
      <translation>Koordinaterne i »{layer}« ligner grader. Er de det, så tildel deres koordinatsystem: opfattet som længder giver de forkerte resultater.</translation>
    </message>
    <message>
      <source>The points have heights, which this model does not test: a settlement goes unseen. To test them, choose “Levelled Helmert 3D” or another 3D model, or run again with “Height shift”.</source>
      <translation>Punkterne har højder, som denne model ikke tester: en sætning bliver overset. Vil du teste dem, så vælg »Horisonteret Helmert 3D« eller en anden 3D-model, eller kør igen med »Højdeforskydning«.</translation>
    </message>
    <message>
      <source>The positions in plan differ between the epochs, and this model does not test them. To test them, choose a 2D or a 3D model.</source>
      <translation>De plane beliggenheder er forskellige i epokerne, og denne model tester dem ikke. Vælg en 2D- eller 3D-model for at teste dem.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” cannot be read. {reason}</source>
      <translation>Kovariansmatricen »{name}« kan ikke læses. {reason}</translation>
    </message>
    <message>
      <source>“{layer}” comes from an adjustment, so its points are correlated. Without their matrix, movements may be missed or put on the wrong points. Give the adjustment's file as the covariance matrix.</source>
      <translation>»{layer}« stammer fra en udjævning, så punkterne er korrelerede. Uden deres matrix kan bevægelser blive overset eller tillagt de forkerte punkter. Angiv udjævningens fil som kovariansmatrix.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” lacks these points of “{layer}”, or one of their coordinates that the model needs: {ids}. Check the file, the ID field and the model, or leave these points out.</source>
      <translation>Kovariansmatricen »{name}« mangler disse punkter fra »{layer}« eller en af deres koordinater, som modellen kræver: {ids}. Kontrollér filen, feltet med punktnumre og modellen, eller udelad disse punkter.</translation>
    </message>
    <message>
      <source>“{layer}” has x and y the other way round than the covariance matrix “{name}”, in which x is east. Make the layer from that file with “Import coordinate list” (helmert:import).</source>
      <translation>»{layer}« har x og y omvendt i forhold til kovariansmatricen »{name}«, hvor x er øst. Lav laget ud fra den fil med »Importér koordinatliste« (helmert:import).</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” belongs to other coordinates than “{layer}”: {id} differs by {distance} m. Check that it is the file of this epoch, and that the layer was not moved or reprojected.</source>
      <translation>Kovariansmatricen »{name}« hører til andre koordinater end »{layer}«: {id} afviger {distance} m. Kontrollér, at det er filen for denne epoke, og at laget ikke er blevet flyttet eller reprojekteret.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” gives “{layer}” sigmas from {least} to {most} mm.</source>
      <translation>Kovariansmatricen »{name}« giver »{layer}« spredninger fra {least} til {most} mm.</translation>
    </message>
    <message>
      <source>The covariance matrix “{name}” names no unit, so it is taken in the square of the layer's unit. To be sure, begin the file with a line such as “covariance mm2” or “covariance m2”.</source>
      <translation>Kovariansmatricen »{name}« angiver ingen enhed, så den antages at være i kvadratet på lagets enhed. Begynd for en sikkerheds skyld filen med en linje som »covariance mm2« eller »covariance m2«.</translation>
    </message>
    <message>
      <source>The epoch “{value}” is no readable date. Write it as 2024-03-31, or as a decimal year such as 2024.25.</source>
      <translation>Epoken »{value}« kan ikke læses som en dato. Skriv den som 2024-03-31 eller som et decimalår, f.eks. 2024.25.</translation>
    </message>
    <message>
      <source>The epoch “{value}” is ambiguous: it can be read as two different dates. Write it as 2024-03-31.</source>
      <translation>Epoken »{value}« er tvetydig: den kan læses som to forskellige datoer. Skriv den som 2024-03-31.</translation>
    </message>
    <message>
      <source>{layer}, epoch {epoch}</source>
      <translation>{layer}, epoke {epoch}</translation>
    </message>
    <message>
      <source>The epochs {epochs} are read as decimal years. If they are months, the velocities are wrong: write them as 2024-03.</source>
      <translation>Epokerne {epochs} læses som decimalår. Er de måneder, er hastighederne forkerte: skriv dem som 2024-03.</translation>
    </message>
    <message>
      <source>Epochs ({count}): {epochs}. The reference is {reference}.</source>
      <translation>Epoker ({count}): {epochs}. Referenceepoken er {reference}.</translation>
    </message>
    <message>
      <source>The datum expression changes between epochs for these points: {ids}. Its value in the reference epoch holds for all.</source>
      <translation>Udtrykket for datumpunkter skifter værdi mellem epokerne for disse punkter: {ids}. Værdien i referenceepoken gælder for alle.</translation>
    </message>
    <message>
      <source>These points are not in the reference epoch, so they are counted from their own first epoch and never carry the datum: {ids}.</source>
      <translation>Disse punkter er ikke med i referenceepoken, så de regnes fra deres egen første epoke og er aldrig datumpunkter: {ids}.</translation>
    </message>
    <message>
      <source>These features have no epoch in the field “{field}”: {ids}. Fill it in, or leave them out.</source>
      <translation>Disse objekter har ingen epoke i feltet »{field}«: {ids}. Udfyld feltet, eller udelad dem.</translation>
    </message>
    <message>
      <source>The field “{field}” holds a single epoch at most ({value}), and a series needs two or more. Merge the epochs into one layer, or choose another field.</source>
      <translation>Feltet »{field}« rummer højst én epoke ({value}), og en tidsserie kræver mindst to. Saml epokerne i ét lag, eller vælg et andet felt.</translation>
    </message>
    <message>
      <source>The {times} times of the shots were grouped into {count} rounds, each named by its first shot. A round ends at a pause of more than {minutes} minutes.</source>
      <translation>Målingernes {times} tidspunkter blev samlet i målerunder (antal: {count}), hver opkaldt efter sin første måling. En målerunde slutter ved en pause på mere end {minutes} min.</translation>
    </message>
    <message>
      <source>A round also ends before a point that it already holds.</source>
      <translation>En målerunde slutter også før et punkt, som den allerede indeholder.</translation>
    </message>
    <message>
      <source>To group them differently, set the pause between rounds (ROUND_GAP).</source>
      <translation>Angiv pausen mellem målerunder (ROUND_GAP) for at samle dem anderledes.</translation>
    </message>
    <message>
      <source>These jumps are not between the first and the last epoch, so they are ignored: {dates}.</source>
      <translation>Disse spring ligger ikke mellem den første og den sidste epoke, så der ses bort fra dem: {dates}.</translation>
    </message>
    <message>
      <source>There is no single epoch “{value}”. Choose one of: {names}.</source>
      <translation>Der findes ingen entydig epoke »{value}«. Vælg en af: {names}.</translation>
    </message>
    <message>
      <source>A series needs a positive sigma in every epoch, and these points have 0: {ids}. Give their true sigma, however small.</source>
      <translation>En tidsserie kræver en positiv spredning i hver epoke, og disse punkter har 0: {ids}. Angiv deres sande spredning, hvor lille den end er.</translation>
    </message>
    <message>
      <source>Duplicate IDs in “{layer}”: {ids}. Give each point its own ID, or select one feature of each.</source>
      <translation>Gentagne punktnumre i »{layer}«: {ids}. Giv hvert punkt sit eget nummer, eller vælg ét objekt for hvert nummer.</translation>
    </message>
    <message>
      <source>“{layer}” is a table with no geometry. Name its height field for a height model, or make points of it with “Import coordinate list” (helmert:import).</source>
      <translation>»{layer}« er en tabel uden geometri. Angiv dens højdefelt til en model for højder, eller lav punkter af den med »Importér koordinatliste« (helmert:import).</translation>
    </message>
    <message>
      <source>The datum expression {expression} is true for none of the common points. Correct it, or clear it to let all points carry the fit.</source>
      <translation>Udtrykket for datumpunkter {expression} er ikke sandt for nogen af fællespunkterne. Ret det, eller slet det, så alle punkter kan indgå i indpasningen.</translation>
    </message>
    <message>
      <source>The warning limit is above the alarm limit for these points: {ids}. Exchange the two.</source>
      <translation>Varslingsgrænsen ligger over alarmgrænsen for disse punkter: {ids}. Byt om på de to.</translation>
    </message>
    <message>
      <source>The limits for heights are not checked, because the model has no heights. Choose a 3D model.</source>
      <translation>Grænserne for højder kontrolleres ikke, fordi modellen ikke har højder. Vælg en 3D-model.</translation>
    </message>
    <message>
      <source>A geocentric layer has no heights for a limit. Convert it to degrees with ogr2ogr.</source>
      <translation>Et geocentrisk lag har ingen højder, som en grænse kan gælde for. Omregn det til grader med ogr2ogr.</translation>
    </message>
    <message>
      <source>These points have a limit of 0 or less: {ids}. Give a positive length, or leave the limit empty.</source>
      <translation>Disse punkter har en grænse på 0 eller mindre: {ids}. Angiv en positiv længde, eller lad grænsen stå tom.</translation>
    </message>
    <message>
      <source>“{layer}” has no features. Check its filter and its selection.</source>
      <translation>»{layer}« har ingen objekter. Kontrollér lagets filter og markering.</translation>
    </message>
    <message>
      <source>No ID is in both layers. “{source}” has {source_ids}; “{target}” has {target_ids}. Check the two ID fields.</source>
      <translation>Intet punktnummer findes i begge lag. »{source}« har {source_ids}; »{target}« har {target_ids}. Kontrollér de to felter med punktnumre.</translation>
    </message>
    <message>
      <source>Common points: {count}.</source>
      <translation>Fællespunkter: {count}.</translation>
    </message>
    <message>
      <source>Matched ignoring case, outer spaces and leading zeros: {pairs}.</source>
      <translation>Parret uden hensyn til store og små bogstaver, ydre mellemrum og foranstillede nuller: {pairs}.</translation>
    </message>
    <message>
      <source>Near misses, which were not matched: {pairs}. If they are the same points, spell their IDs alike.</source>
      <translation>Næsten ens punktnumre, som ikke blev parret: {pairs}. Er det de samme punkter, så skriv deres numre ens.</translation>
    </message>
    <message>
      <source>Features of “{layer}” with a NULL or empty ID ({count}), by feature number: {ids}. They take no part in the fit.</source>
      <translation>Objekter i »{layer}«, hvis punktnummer er NULL eller tomt ({count}), efter objektnummer: {ids}. De indgår ikke i indpasningen.</translation>
    </message>
    <message>
      <source>Features of “{layer}” with an empty geometry ({count}): {ids}. They take no part in the fit.</source>
      <translation>Objekter i »{layer}« med tom geometri ({count}): {ids}. De indgår ikke i indpasningen.</translation>
    </message>
    <message>
      <source>Rows of “{layer}” with no height ({count}): {ids}. They take no part in the fit.</source>
      <translation>Rækker i »{layer}« uden højde ({count}): {ids}. De indgår ikke i indpasningen.</translation>
    </message>
    <message>
      <source>The ID field “{field}” of “{layer}” holds the row numbers, so the points are joined by their order. The field “{likely}” is more likely to name them.</source>
      <translation>Punktnummerfeltet »{field}« i »{layer}« indeholder rækkenumrene, så punkterne kobles efter deres rækkefølge. Det er snarere feltet »{likely}«, der navngiver dem.</translation>
    </message>
    <message>
      <source>These points of “{layer}” are coincident: {ids}. If one point has two IDs, it counts twice in the fit.</source>
      <translation>Disse punkter i »{layer}« er sammenfaldende: {ids}. Har ét punkt to numre, tæller det dobbelt i indpasningen.</translation>
    </message>
    <message>
      <source>“{layer}” is a table with no geometry. Make points of it with “Import coordinate list” (helmert:import).</source>
      <translation>»{layer}« er en tabel uden geometri. Lav punkter af den med »Importér koordinatliste« (helmert:import).</translation>
    </message>
    <message>
      <source>“{layer}” has no field “{field}”. Choose one of: {names}.</source>
      <translation>»{layer}« har intet felt »{field}«. Vælg et af: {names}.</translation>
    </message>
    <message>
      <source>The feature {id} of “{layer}” is not a single point. Use a point layer with one point for each ID.</source>
      <translation>Objektet {id} i »{layer}« er ikke et enkeltpunkt. Brug et punktlag med ét punkt for hvert punktnummer.</translation>
    </message>
    <message>
      <source>The datum expression {expression} fails: {reason}. Put field names in double quotes and text in single ones.</source>
      <translation>Udtrykket for datumpunkter {expression} fejler: {reason}. Sæt feltnavne i dobbelte anførselstegn og tekst i enkelte.</translation>
    </message>
    <message>
      <source>“{layer}” has new features that are not saved yet. Save its edits first.</source>
      <translation>»{layer}« har nye objekter, der endnu ikke er gemt. Gem lagets ændringer først.</translation>
    </message>
    <message>
      <source>The field “{field}” of “{layer}” holds no number at: {values}. Give numbers, without a unit.</source>
      <translation>Feltet »{field}« i »{layer}« indeholder intet tal ved: {values}. Angiv tal uden enhed.</translation>
    </message>
    <message>
      <source>“{layer}” has no sigma field for heights, so the one for X is used. Give a field for Z if they differ.</source>
      <translation>»{layer}« har intet spredningsfelt for højder, så feltet for X bruges. Angiv et felt for Z, hvis de er forskellige.</translation>
    </message>
    <message>
      <source>These points of “{layer}” have no sigma: {ids}. Fill in the field, or give a constant sigma for them to fall back on.</source>
      <translation>Disse punkter i »{layer}« har ingen spredning: {ids}. Udfyld feltet, eller angiv en konstant spredning, som kan bruges i stedet.</translation>
    </message>
    <message>
      <source>The sigmas of these points of “{layer}” differ between the axes by more than can be computed with: {ids}. Keep them within a factor of 100000.</source>
      <translation>Spredningerne for disse punkter i »{layer}« er for forskellige mellem akserne til at regne med: {ids}. Hold dem inden for en faktor 100000.</translation>
    </message>
    <message>
      <source>Sigmas of “{layer}”: {sources}.</source>
      <translation>Spredninger for »{layer}«: {sources}.</translation>
    </message>
    <message>
      <source>“{layer}” has no CRS, so its coordinates are taken as metres.</source>
      <translation>»{layer}« har intet koordinatsystem, så koordinaterne opfattes som meter.</translation>
    </message>
    <message>
      <source>The sigmas in {fields} of “{layer}” are too small to be in {unit}. The import writes them in the unit of the coordinates: choose “Layer units”, and give constants and limits in that unit too.</source>
      <translation>Spredningerne i {fields} i »{layer}« er for små til at være i {unit}. Importen skriver dem i koordinaternes enhed: vælg »Lagets enheder«, og angiv også konstanter og grænser i den enhed.</translation>
    </message>
    <message>
      <source>“{layer}” has fields of sigmas that are not used: {fields}. If they hold the points' accuracy, choose them as the sigma fields under Advanced.</source>
      <translation>»{layer}« har felter med spredninger, som ikke bruges: {fields}. Indeholder de punkternes nøjagtighed, så vælg dem som spredningsfelter under »Avancerede Parametre«.</translation>
    </message>
    <message>
      <source>The sigma field “{field}” of “{layer}” is negative, non-finite or unreadable at: {values}. Give positive numbers, without a unit.</source>
      <translation>Spredningsfeltet »{field}« i »{layer}« er negativt, ikke-endeligt eller ulæseligt ved: {values}. Angiv positive tal uden enhed.</translation>
    </message>
    <message>
      <source>The sigma field “{field}” of “{layer}” is 0 at: {ids}. These coordinates count as free of error. If 0 means unknown, clear it.</source>
      <translation>Spredningsfeltet »{field}« i »{layer}« er 0 ved: {ids}. Disse koordinater regnes for fejlfri. Hvis 0 betyder ukendt, så slet værdien.</translation>
    </message>
    <message>
      <source>The transformed heights are in the target's unit, although the points keep the source's CRS.</source>
      <translation>De transformerede højder er i målsystemets enhed, selv om punkterne beholder kildelagets koordinatsystem.</translation>
    </message>
    <message>
      <source>Only the site calibration takes a point's plan or height alone. Choose it, or clear the control field.</source>
      <translation>Kun lokal kalibrering kan bruge et punkts plane beliggenhed eller højde alene. Vælg den, eller fravælg feltet for paspunkttype.</translation>
    </message>
    <message>
      <source>The control field “{field}” must hold xy, z, xyz or nothing. Correct it at these points: {ids}.</source>
      <translation>Feltet for paspunkttype »{field}« skal indeholde xy, z, xyz eller intet. Ret det for disse punkter: {ids}.</translation>
    </message>
    <message>
      <source>No sigma is given for “{layer}”, so it counts as free of error. If it is not, give its sigma; if it is, give 0.</source>
      <translation>Der er ikke angivet nogen spredning for »{layer}«, så laget regnes for fejlfrit. Er det ikke det, så angiv spredningen; er det, så angiv 0.</translation>
    </message>
    <message>
      <source>Every common point has exactly the same coordinates in both layers. Check that they are two surveys.</source>
      <translation>Alle fællespunkter har præcis samme koordinater i begge lag. Kontrollér, at det er to opmålinger.</translation>
    </message>
    <message>
      <source>The field {old} is written as {new}, because its name is taken.</source>
      <translation>Feltet {old} skrives som {new}, fordi navnet er optaget.</translation>
    </message>
    <message>
      <source>it is not a {format} file</source>
      <translation>det er ikke en {format}-fil</translation>
    </message>
    <message>
      <source>The run failed after it had replaced its tables in {path}. Run it again.</source>
      <translation>Kørslen mislykkedes, efter at den havde erstattet sine tabeller i {path}. Kør den igen.</translation>
    </message>
    <message>
      <source>Cannot append to an existing layer. Write a new layer, then merge the two.</source>
      <translation>Kan ikke føje til et eksisterende lag. Skriv et nyt lag, og flet derefter de to.</translation>
    </message>
    <message>
      <source>the layer “{layer}” is being edited</source>
      <translation>laget »{layer}« er ved at blive redigeret</translation>
    </message>
    <message>
      <source>The output {path} would replace an input. Choose another file or layer name.</source>
      <translation>Outputtet {path} ville erstatte et input. Vælg et andet fil- eller lagnavn.</translation>
    </message>
    <message>
      <source>Two outputs go to {path}, and one would replace the other. Choose two files, or use “Save to GeoPackage” with two layer names.</source>
      <translation>To output skrives til {path}, og det ene ville erstatte det andet. Vælg to filer, eller brug »Gem som GeoPackage« med to lagnavne.</translation>
    </message>
    <message>
      <source>Cannot write {path}: {reason}. Close any program that uses it, or choose another place or format.</source>
      <translation>Kan ikke skrive {path}: {reason}. Luk programmer, der bruger filen, eller vælg en anden placering eller et andet format.</translation>
    </message>
    <message>
      <source>Points with no height cannot be written to {path} beside points with one. Save to a GeoPackage.</source>
      <translation>Punkter uden højde kan ikke skrives til {path} sammen med punkter med højde. Gem som GeoPackage.</translation>
    </message>
    <message>
      <source>it holds only one type of geometry</source>
      <translation>det kan kun rumme én geometritype</translation>
    </message>
    <message>
      <source>it needs a geometry, and this table has none</source>
      <translation>det kræver en geometri, og denne tabel har ingen</translation>
    </message>
    <message>
      <source>it cannot be read back</source>
      <translation>det kan ikke læses ind igen</translation>
    </message>
    <message>
      <source>Cannot write {path}: its folder does not exist. Create it, or choose another.</source>
      <translation>Kan ikke skrive {path}: mappen findes ikke. Opret den, eller vælg en anden.</translation>
    </message>
    <message>
      <source>Cannot write {path}: it is a folder. Give a file name.</source>
      <translation>Kan ikke skrive {path}: det er en mappe. Angiv et filnavn.</translation>
    </message>
    <message>
      <source>Cannot write {path}: permission is denied. Choose another place.</source>
      <translation>Kan ikke skrive {path}: adgang nægtet. Vælg en anden placering.</translation>
    </message>
    <message>
      <source>Cannot write {path}: its format needs the name of the file {file}. Move that file, or choose another name.</source>
      <translation>Kan ikke skrive {path}: formatet skal bruge det navn, som filen {file} har. Flyt den fil, eller vælg et andet navn.</translation>
    </message>
    <message>
      <source>Cannot write {path}: a failed run could not be taken back there. Choose a file, a temporary layer, or a table in GeoPackage, SpatiaLite or PostGIS.</source>
      <translation>Kan ikke skrive {path}: en mislykket kørsel ville ikke kunne rulles tilbage dér. Vælg en fil, et midlertidigt lag eller en tabel i GeoPackage, SpatiaLite eller PostGIS.</translation>
    </message>
    <message>
      <source>the table has no name</source>
      <translation>tabellen har intet navn</translation>
    </message>
    <message>
      <source>the server does not answer</source>
      <translation>serveren svarer ikke</translation>
    </message>
    <message>
      <source>The format of {name} cannot hold this raster's values and position. Save to a GeoTIFF.</source>
      <translation>Formatet for {name} kan ikke rumme denne rasters værdier og placering. Gem som GeoTIFF.</translation>
    </message>
    <message>
      <source>{path} does not hold the coordinate epoch {epoch}. Set it in the layer's CRS.</source>
      <translation>{path} indeholder ikke koordinatepoken {epoch}. Angiv den i lagets koordinatsystem.</translation>
    </message>
    <message>
      <source>it holds {found} of the {count} features</source>
      <translation>det indeholder {found} af {count} objekter</translation>
    </message>
    <message>
      <source>The format of {path} holds only {crs}, so the coordinates were converted to it.</source>
      <translation>Formatet for {path} kan kun rumme {crs}, så koordinaterne blev omregnet til det.</translation>
    </message>
    <message>
      <source>it does not hold all coordinates and heights to 0.1 mm</source>
      <translation>det bevarer ikke alle koordinater og højder med 0,1 mm nøjagtighed</translation>
    </message>
    <message>
      <source>Cannot write {path} in this format: {reason}. Save to a GeoPackage or a CSV file.</source>
      <translation>Kan ikke skrive {path} i dette format: {reason}. Gem som GeoPackage eller CSV-fil.</translation>
    </message>
    <message>
      <source>Cannot write {path}: it came out incomplete. Free some disk space, or choose another place.</source>
      <translation>Kan ikke skrive {path}: filen blev ufuldstændig. Frigør diskplads, eller vælg en anden placering.</translation>
    </message>
    <message>
      <source>Displacement in x</source>
      <translation>Flytning i x</translation>
    </message>
    <message>
      <source>Displacement in y</source>
      <translation>Flytning i y</translation>
    </message>
    <message>
      <source>Displacement in z</source>
      <translation>Flytning i z</translation>
    </message>
    <message>
      <source>Displacement</source>
      <translation>Flytning</translation>
    </message>
    <message>
      <source>Unstable (1 = yes)</source>
      <translation>Ustabilt (1 = ja)</translation>
    </message>
    <message>
      <source>Removed at step</source>
      <translation>Udeladt i trin</translation>
    </message>
    <message>
      <source>Redundancy</source>
      <translation>Redundanstal</translation>
    </message>
    <message>
      <source>Smallest detectable displacement</source>
      <translation>Mindste påviselige flytning</translation>
    </message>
    <message>
      <source>Sigma of dx</source>
      <translation>Spredning på dx</translation>
    </message>
    <message>
      <source>Sigma of dy</source>
      <translation>Spredning på dy</translation>
    </message>
    <message>
      <source>Sigma of dz</source>
      <translation>Spredning på dz</translation>
    </message>
    <message>
      <source>p-value</source>
      <translation>p-værdi</translation>
    </message>
    <message>
      <source>Room on the map</source>
      <translation>Plads på kortet</translation>
    </message>
    <message>
      <source>Alarm (1 = warning, 2 = alarm)</source>
      <translation>Alarm (1 = varsling, 2 = alarm)</translation>
    </message>
    <message>
      <source>Accurate enough for the limit (1 = yes)</source>
      <translation>Nøjagtigt nok til grænsen (1 = ja)</translation>
    </message>
    <message>
      <source>Sigma along the axis</source>
      <translation>Spredning langs aksen</translation>
    </message>
    <message>
      <source>Sigma across the axis</source>
      <translation>Spredning på tværs af aksen</translation>
    </message>
    <message>
      <source>Date of the epoch</source>
      <translation>Epokens dato</translation>
    </message>
    <message>
      <source>Shown until</source>
      <translation>Vises indtil</translation>
    </message>
    <message>
      <source>Outlier (1 = yes)</source>
      <translation>Afviger (1 = ja)</translation>
    </message>
    <message>
      <source>Velocity in x</source>
      <translation>Hastighed i x</translation>
    </message>
    <message>
      <source>Velocity in y</source>
      <translation>Hastighed i y</translation>
    </message>
    <message>
      <source>Velocity in z</source>
      <translation>Hastighed i z</translation>
    </message>
    <message>
      <source>Velocity</source>
      <translation>Hastighed</translation>
    </message>
    <message>
      <source>Sigma of vx</source>
      <translation>Spredning på vx</translation>
    </message>
    <message>
      <source>Sigma of vy</source>
      <translation>Spredning på vy</translation>
    </message>
    <message>
      <source>Sigma of vz</source>
      <translation>Spredning på vz</translation>
    </message>
    <message>
      <source>Significant velocity (1 = yes)</source>
      <translation>Signifikant hastighed (1 = ja)</translation>
    </message>
    <message>
      <source>First unstable epoch</source>
      <translation>Første ustabile epoke</translation>
    </message>
    <message>
      <source>Steady rate (1 = yes)</source>
      <translation>Jævn bevægelse (1 = ja)</translation>
    </message>
    <message>
      <source>Kind of movement</source>
      <translation>Bevægelsestype</translation>
    </message>
    <message>
      <source>Number of outliers</source>
      <translation>Antal afvigere</translation>
    </message>
    <message>
      <source>{field}, in height</source>
      <translation>{field}, i højden</translation>
    </message>
    <message>
      <source>Largest jump</source>
      <translation>Største spring</translation>
    </message>
    <message>
      <source>First epoch after the largest jump</source>
      <translation>Første epoke efter det største spring</translation>
    </message>
    <message>
      <source>Number of jumps</source>
      <translation>Antal spring</translation>
    </message>
    <message>
      <source>Unconfirmed jump in the last epoch (1 = yes)</source>
      <translation>Ubekræftet spring i den sidste epoke (1 = ja)</translation>
    </message>
    <message>
      <source>Used in the fit (1 = yes)</source>
      <translation>Indgår i indpasningen (1 = ja)</translation>
    </message>
    <message>
      <source>Datum point (1 = yes)</source>
      <translation>Datumpunkt (1 = ja)</translation>
    </message>
    <message>
      <source>Ellipse: major semi-axis</source>
      <translation>Ellipse: halv storakse</translation>
    </message>
    <message>
      <source>Ellipse: minor semi-axis</source>
      <translation>Ellipse: halv lilleakse</translation>
    </message>
    <message>
      <source>Ellipse: azimuth</source>
      <translation>Ellipse: azimut</translation>
    </message>
    <message>
      <source>{unit}/year</source>
      <translation>{unit}/år</translation>
    </message>
    <message>
      <source>Transformed height</source>
      <translation>Transformeret højde</translation>
    </message>
    <message>
      <source>Sigma of transformed x</source>
      <translation>Spredning på transformeret x</translation>
    </message>
    <message>
      <source>Sigma of transformed y</source>
      <translation>Spredning på transformeret y</translation>
    </message>
    <message>
      <source>Sigma of transformed z</source>
      <translation>Spredning på transformeret z</translation>
    </message>
    <message>
      <source>Congruence test: statistic</source>
      <translation>Kongruenstest: teststørrelse</translation>
    </message>
    <message>
      <source>Congruence test: degrees of freedom</source>
      <translation>Kongruenstest: frihedsgrader</translation>
    </message>
    <message>
      <source>Congruence test: p-value</source>
      <translation>Kongruenstest: p-værdi</translation>
    </message>
    <message>
      <source>Number of common points</source>
      <translation>Antal fællespunkter</translation>
    </message>
    <message>
      <source>The run failed, and the older {path} could not be put back. It is kept in {place}.</source>
      <translation>Kørslen mislykkedes, og den tidligere {path} kunne ikke lægges tilbage. Den er gemt i {place}.</translation>
    </message>
    <message>
      <source>The raster lies outside the CRS. Check its CRS and the direction.</source>
      <translation>Rasteren ligger uden for koordinatsystemet. Kontrollér dens koordinatsystem og retningen.</translation>
    </message>
    <message>
      <source>Sigmas need a layer of single points, and a fit with sigmas or redundancy. Switch the option off.</source>
      <translation>Spredninger kræver et lag med enkeltpunkter og en indpasning med spredninger eller overbestemmelse. Slå indstillingen fra.</translation>
    </message>
    <message>
      <source>The sigmas are those of the transformation without Hausbrandt's correction.</source>
      <translation>Spredningerne gælder for transformationen uden Hausbrandts korrektion.</translation>
    </message>
    <message>
      <source>“{layer}” has no Z, which this transformation needs. Give it heights with “Set Z value”.</source>
      <translation>»{layer}« har ingen Z, som denne transformation kræver. Giv laget højder med »Angiv Z-værdi«.</translation>
    </message>
    <message>
      <source>The feature #{number} of “{layer}” has no Z, or lies outside the CRS. Check it and the layer's CRS.</source>
      <translation>Objekt nr. {number} i »{layer}« har ingen Z eller ligger uden for koordinatsystemet. Kontrollér objektet og lagets koordinatsystem.</translation>
    </message>
    <message>
      <source>This transformation turns circles into ellipses. Arcs stay arcs through their three transformed points; segmentize them first if that matters.</source>
      <translation>Denne transformation gør cirkler til ellipser. Buer forbliver buer gennem deres tre transformerede punkter; segmentér dem først, hvis det har betydning.</translation>
    </message>
    <message>
      <source>Features with no Z: {count}. They are taken to lie on the ellipsoid, which can shift them by millimetres per 100 m of height.</source>
      <translation>Objekter uden Z: {count}. De antages at ligge på ellipsoiden, hvilket kan forskyde dem nogle millimeter pr. 100 m højde.</translation>
    </message>
    <message>
      <source>A drawing cannot be moved by a geocentric fit. Fit the two grids without that option.</source>
      <translation>En tegning kan ikke transformeres med en geocentrisk indpasning. Indpas de to systemer uden den indstilling.</translation>
    </message>
    <message>
      <source>This algorithm needs the Python package ezdxf, version {version} or later. Install it for the Python of QGIS with “python3 -m pip install --upgrade ezdxf” (on Windows in the OSGeo4W Shell), and restart QGIS.</source>
      <translation>Denne algoritme kræver Python-pakken ezdxf, version {version} eller nyere. Installér den til den Python, som QGIS bruger, med »python3 -m pip install --upgrade ezdxf« (på Windows i OSGeo4W Shell), og genstart QGIS.</translation>
    </message>
    <message>
      <source>Entities transformed: {count}.</source>
      <translation>Transformerede elementer: {count}.</translation>
    </message>
    <message>
      <source>The drawing has no heights, so it stays at Z = 0.</source>
      <translation>Tegningen har ingen højder, så den forbliver i Z = 0.</translation>
    </message>
    <message>
      <source>Circles and arcs that became ellipses: {count}.</source>
      <translation>Cirkler og buer, der blev til ellipser: {count}.</translation>
    </message>
    <message>
      <source>Dimensions show the old lengths until a CAD program updates them. The scale is {scale}.</source>
      <translation>Målsætninger viser de gamle længder, indtil et CAD-program opdaterer dem. Målestokken er {scale}.</translation>
    </message>
    <message>
      <source>These entities cannot be transformed, and are still at their old coordinates: {names}.</source>
      <translation>Disse elementer kan ikke transformeres og har stadig deres gamle koordinater: {names}.</translation>
    </message>
    <message>
      <source>These entities cannot be written, and are missing from the result: {names}.</source>
      <translation>Disse elementer kan ikke skrives og mangler i resultatet: {names}.</translation>
    </message>
    <message>
      <source>These block references are skewed, so each is now inside an unnamed block: {names}.</source>
      <translation>Disse blokreferencer er skævvredne, så hver af dem ligger nu i en unavngiven blok: {names}.</translation>
    </message>
    <message>
      <source>These blocks and images keep their shape, so parts of them are up to {miss} from their true place: {names}. Explode the blocks first if that matters.</source>
      <translation>Disse blokke og billeder beholder deres form, så dele af dem ligger op til {miss} fra deres rette sted: {names}. Eksplodér blokkene først, hvis det har betydning.</translation>
    </message>
    <message>
      <source>These entities are flat and stay so, at their mean height. Their vertices are up to {miss} from their true place: {names}.</source>
      <translation>Disse elementer er plane og forbliver det, i deres middelhøjde. Deres knækpunkter ligger op til {miss} fra deres rette sted: {names}.</translation>
    </message>
    <message>
      <source>These points are not accurate enough to check their limit, so a movement of that size may go unseen: {ids}. Measure them better, or add stable points near them.</source>
      <translation>Disse punkter er ikke nøjagtige nok til, at deres grænse kan kontrolleres, så en bevægelse af den størrelse kan blive overset: {ids}. Mål dem bedre, eller tilføj stabile punkter i nærheden af dem.</translation>
    </message>
    <message>
      <source>These points have no limit, and are not checked against one: {ids}.</source>
      <translation>Disse punkter har ingen grænse og kontrolleres ikke mod nogen: {ids}.</translation>
    </message>
    <message>
      <source>These stable points reach a limit, but their displacements depend on the datum of the adjustments: {ids}. Adjust both epochs as free networks on the stable points.</source>
      <translation>Disse stabile punkter når en grænse, men deres flytninger afhænger af udjævningernes datum: {ids}. Udjævn begge epoker som frie net på de stabile punkter.</translation>
    </message>
    <message>
      <source>Points imported: {count}.</source>
      <translation>Importerede punkter: {count}.</translation>
    </message>
    <message>
      <source>The file implies the CRS {crs}, which was assigned.</source>
      <translation>Filen peger på koordinatsystemet {crs}, som blev tildelt.</translation>
    </message>
    <message>
      <source>QGIS does not know the CRS that the file names, so the layer has none.</source>
      <translation>QGIS kender ikke det koordinatsystem, som filen angiver, så laget har intet.</translation>
    </message>
    <message>
      <source>The coordinates are {kind}, but the layer has no CRS. Set CRS.</source>
      <translation>Koordinaterne er {kind}, men laget har intet koordinatsystem. Angiv CRS.</translation>
    </message>
    <message>
      <source>The coordinates are {kind}, and those of {crs} are not. The import reprojects nothing, so give the true CRS.</source>
      <translation>Koordinaterne er {kind}, og det er koordinaterne i {crs} ikke. Importen reprojekterer intet, så angiv det rigtige koordinatsystem.</translation>
    </message>
    <message>
      <source>The file implies the CRS {stated}, but {crs} was assigned, with no change of the coordinates.</source>
      <translation>Filen peger på koordinatsystemet {stated}, men {crs} blev tildelt uden ændring af koordinaterne.</translation>
    </message>
    <message>
      <source>The file's unit is {unit} m. Its lengths were multiplied by {factor} to get the layer's unit.</source>
      <translation>Filens enhed er {unit} m. Dens længder blev ganget med {factor} for at få lagets enhed.</translation>
    </message>
    <message>
      <source>The file does not say which foot it means. To keep its values, give a CRS in feet.</source>
      <translation>Filen oplyser ikke, hvilken fod der menes. Angiv et koordinatsystem i fod for at bevare dens værdier.</translation>
    </message>
    <message>
      <source>These points lie outside the area of {crs}: {ids}.</source>
      <translation>Disse punkter ligger uden for området for {crs}: {ids}.</translation>
    </message>
    <message>
      <source>With the axes swapped they lie inside it. Set COLUMNS, such as id,y,x,z, or use QGIS's tool “Swap X and Y coordinates”.</source>
      <translation>Med akserne byttet om ligger de inden for det. Angiv COLUMNS, f.eks. id,y,x,z, eller brug QGIS-værktøjet »Byt om på X og Y-koordinater«.</translation>
    </message>
    <message>
      <source>Check the CRS, and leave it empty for a local grid.</source>
      <translation>Kontrollér koordinatsystemet, og lad det stå tomt for et lokalt system.</translation>
    </message>
    <message>
      <source>angles in degrees</source>
      <translation>vinkler i grader</translation>
    </message>
    <message>
      <source>geocentric</source>
      <translation>geocentriske</translation>
    </message>
    <message>
      <source>lengths</source>
      <translation>længder</translation>
    </message>
    <message>
      <source>The raster's ground control points do not place it. Georeference it first.</source>
      <translation>Rasterens paspunkter fastlægger ikke dens placering. Georeferér den først.</translation>
    </message>
    <message>
      <source>Only the georeferencing changes. The cells are not resampled.</source>
      <translation>Kun georefereringen ændres. Cellerne resamples ikke.</translation>
    </message>
    <message>
      <source>A resampled raster cannot be saved as a VRT. Save to a GeoTIFF.</source>
      <translation>En resamplet raster kan ikke gemmes som VRT. Gem som GeoTIFF.</translation>
    </message>
    <message>
      <source>The mapping is not affine, so the raster is resampled.</source>
      <translation>Afbildningen er ikke affin, så rasteren resamples.</translation>
    </message>
    <message>
      <source>The resampling misses the correction by up to {miss} pixels. Transform smaller tiles.</source>
      <translation>Resamplingen afviger op til {miss} pixel fra korrektionen. Transformér mindre udsnit.</translation>
    </message>
    <message>
      <source>GDAL finds no raster bands in “{layer}”. Export the layer to a GeoTIFF first.</source>
      <translation>GDAL finder ingen rasterbånd i »{layer}«. Eksportér først laget til GeoTIFF.</translation>
    </message>
    <message>
      <source>“{layer}” is placed by a sensor model. Rectify it with “Warp (reproject)” first.</source>
      <translation>»{layer}« er placeret med en sensormodel. Rektificér laget først med »Warp (reprojektér)«.</translation>
    </message>
    <message>
      <source>“{layer}” has no georeferencing. As on the map, x is the column and y is minus the row.</source>
      <translation>»{layer}« har ingen georeferering. Som på kortet er x kolonnen, og y er minus rækken.</translation>
    </message>
    <message>
      <source>This transformation needs heights, which a raster's corners lack. Fit a 2D or a levelled model.</source>
      <translation>Denne transformation kræver højder, og dem har en rasters hjørner ikke. Indpas med en 2D-model eller en horisonteret model.</translation>
    </message>
    <message>
      <source>The raster is taken to lie on the ellipsoid.</source>
      <translation>Rasteren antages at ligge på ellipsoiden.</translation>
    </message>
    <message>
      <source>Only the plan is transformed. If the cells hold heights, they are still in the old height system.</source>
      <translation>Kun den plane beliggenhed transformeres. Indeholder cellerne højder, er de stadig i det gamle højdesystem.</translation>
    </message>
    <message>
      <source>This GDAL cannot store the coordinate epoch {epoch}. Set it in the layer's properties.</source>
      <translation>Denne GDAL kan ikke gemme koordinatepoken {epoch}. Angiv den i lagets egenskaber.</translation>
    </message>
    <message>
      <source>“{layer}” changed during the run. Run the algorithm again.</source>
      <translation>»{layer}« blev ændret under kørslen. Kør algoritmen igen.</translation>
    </message>
    <message>
      <source>These points have no Z, or lie outside the CRS, and are written without a geometry: {ids}.</source>
      <translation>Disse punkter har ingen Z eller ligger uden for koordinatsystemet og skrives uden geometri: {ids}.</translation>
    </message>
    <message>
      <source>A CRS here puts north first. PROJ is for east first, as on the map; give ogr2ogr the output PROJ_OGR.</source>
      <translation>Et af koordinatsystemerne har nord først. PROJ gælder for øst først, som på kortet; giv ogr2ogr outputtet PROJ_OGR.</translation>
    </message>
  </context>
</TS>

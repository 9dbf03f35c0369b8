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
      <source>Parameter file</source>
      <translation>Parameterfil</translation>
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
      <source>By default the one in the file. It is only assigned, except after a geocentric fit, whose result is converted to it.</source>
      <translation>Som standard det i filen. Det tildeles kun, undtagen efter en geocentrisk indpasning, hvor resultatet omregnes til det.</translation>
    </message>
    <message>
      <source>Sigmas need a layer of single points, and a fit with sigmas or redundancy. Switch the option off.</source>
      <translation>Spredninger kræver et lag med enkeltpunkter og en indpasning med spredninger eller overbestemmelse. Slå indstillingen fra.</translation>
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
      <source>Layer units</source>
      <translation>Lagets enheder</translation>
    </message>
    <message>
      <source>For constants and fields alike. With degrees, layer units are metres.</source>
      <translation>Gælder både konstanter og felter. For lag i grader er lagets enhed meter.</translation>
    </message>
    <message>
      <source>A field of standard deviations. Y falls back to X. In a geocentric fit they are east, north and up.</source>
      <translation>Et felt med spredninger. Mangler Y, bruges X. I en geocentrisk indpasning gælder de øst, nord og op.</translation>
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
      <source>Fit in geocentric coordinates</source>
      <translation>Indpas i geocentriske koordinater</translation>
    </message>
    <message>
      <source>For 3D models. Each layer is converted on its own ellipsoid, with no datum shift. Layers in degrees always are.</source>
      <translation>For 3D-modeller. Hvert lag omregnes på sin egen ellipsoide, uden datumskift. Lag i grader omregnes altid sådan.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Rapport</translation>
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
      <source>Import coordinate list</source>
      <translation>Importér koordinatliste</translation>
    </message>
    <message>
      <source>import,coordinates,list,points,survey,text,csv,xlsx,excel,pnezd</source>
      <translation>import,koordinater,liste,punkter,opmåling,tekst,csv,xlsx,excel,pnezd</translation>
    </message>
    <message>
      <source>Turns a list of points into a layer. The list may be CSV, text with tabs or spaces, or an xlsx workbook, with or without a header. IDs stay text, and heights, standard deviations and other columns are kept.
The log says how the file was read. Check the order of the axes there: unless the header names east and north, X or the first coordinate is taken as east. For a list with north first, set the columns to id,y,x,z.</source>
      <translation>Laver en punktliste om til et lag. Listen kan være CSV, tekst med tabulatorer eller mellemrum eller en xlsx-projektmappe, med eller uden overskrift. Punktnumre forbliver tekst, og højder, spredninger og andre kolonner bevares.
Loggen viser, hvordan filen blev læst. Kontrollér aksernes rækkefølge der: medmindre overskriften angiver øst og nord, opfattes X eller den første koordinat som øst. Har listen nord først, så sæt kolonnerne til id,y,x,z.</translation>
    </message>
    <message>
      <source>Coordinate list</source>
      <translation>Koordinatliste</translation>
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
      <source>It is assigned, and no coordinate is changed. Leave it empty for a local grid.</source>
      <translation>Det tildeles, og ingen koordinat ændres. Lad det stå tomt for et lokalt system.</translation>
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
      <source>Points imported: {count}.</source>
      <translation>Importerede punkter: {count}.</translation>
    </message>
    <message>
      <source>Cannot append to an existing layer. Write a new layer, then merge the two.</source>
      <translation>Kan ikke føje til et eksisterende lag. Skriv et nyt lag, og flet derefter de to.</translation>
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
      <source>Input layer</source>
      <translation>Inputlag</translation>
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
      <source>Transformed layer</source>
      <translation>Transformeret lag</translation>
    </message>
    <message>
      <source>PROJ string</source>
      <translation>PROJ-streng</translation>
    </message>
    <message>
      <source>“{layer}” has no Z, which this transformation needs. Give it heights with “Set Z value”.</source>
      <translation>»{layer}« har ingen Z, som denne transformation kræver. Giv laget højder med »Angiv Z-værdi«.</translation>
    </message>
    <message>
      <source>This transformation turns circles into ellipses. Arcs stay arcs through their three transformed points; segmentize them first if that matters.</source>
      <translation>Denne transformation gør cirkler til ellipser. Buer forbliver buer gennem deres tre transformerede punkter; segmentér dem først, hvis det har betydning.</translation>
    </message>
    <message>
      <source>The feature #{number} of “{layer}” has no Z, or lies outside the CRS. Check it and the layer's CRS.</source>
      <translation>Objekt nr. {number} i »{layer}« har ingen Z eller ligger uden for koordinatsystemet. Kontrollér objektet og lagets koordinatsystem.</translation>
    </message>
    <message>
      <source>Features with no Z: {count}. They are taken to lie on the ellipsoid, which can shift them by millimetres per 100 m of height.</source>
      <translation>Objekter uden Z: {count}. De antages at ligge på ellipsoiden, hvilket kan forskyde dem nogle millimeter pr. 100 m højde.</translation>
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
      <source>Deformation analysis of many epochs</source>
      <translation>Deformationsanalyse af flere epoker</translation>
    </message>
    <message>
      <source>deformation,monitoring,velocity,time series,epochs,trend,settlement,dam,landslide,helmert</source>
      <translation>deformation,overvågning,monitering,hastighed,tidsserie,epoker,tendens,sætning,dæmning,jordskred,helmert</translation>
    </message>
    <message>
      <source>Finds how fast each point moves, and since when. One layer holds all epochs, each in any frame of its own. All are fitted to the reference epoch on one set of points that is stable throughout.
The displacements have a row for each point and epoch, and work with the temporal controller. The velocities are per year, and say whether a steady rate describes the movement.</source>
      <translation>Finder, hvor hurtigt hvert punkt bevæger sig, og siden hvornår. Ét lag rummer alle epoker, hver i sit eget vilkårlige system. Alle indpasses til referenceepoken på ét sæt punkter, der er stabile hele vejen igennem.
Flytningerne har en række for hvert punkt og hver epoke og virker med tidsstyringen (Temporal Controller). Hastighederne er pr. år og viser, om bevægelsen er jævn.</translation>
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
      <source>A date, a date-time, a decimal year, or text such as 2024-03-31. All points of a survey need the same value.</source>
      <translation>En dato, dato og klokkeslæt, et decimalår eller tekst som 2024-03-31. Alle punkter i en opmåling skal have samme værdi.</translation>
    </message>
    <message>
      <source>Sigma of a coordinate</source>
      <translation>Spredning på en koordinat</translation>
    </message>
    <message>
      <source>Reference epoch</source>
      <translation>Referenceepoke</translation>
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
      <source>{layer}: point ID</source>
      <translation>{layer}: punktnummer</translation>
    </message>
    <message>
      <source>{layer}: sigma</source>
      <translation>{layer}: spredning</translation>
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
      <source>Transformed points</source>
      <translation>Transformerede punkter</translation>
    </message>
    <message>
      <source>PROJ string in the axis order of the CRSs, for ogr2ogr</source>
      <translation>PROJ-streng i koordinatsystemernes akserækkefølge, til ogr2ogr</translation>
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
      <source>A CRS here puts north first. PROJ is for east first, as on the map; give ogr2ogr the output PROJ_OGR.</source>
      <translation>Et af koordinatsystemerne har nord først. PROJ gælder for øst først, som på kortet; giv ogr2ogr outputtet PROJ_OGR.</translation>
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
      <source>Rotation {name}, position vector</source>
      <translation>Rotation {name}, stedvektor</translation>
    </message>
    <message>
      <source>Degrees of freedom</source>
      <translation>Frihedsgrader</translation>
    </message>
    <message>
      <source>Number of common points</source>
      <translation>Antal fællespunkter</translation>
    </message>
    <message>
      <source>The points and their weights do not determine the model. Check the IDs and the sigmas, or choose a simpler model.</source>
      <translation>Punkterne og deres vægte bestemmer ikke modellen. Kontrollér punktnumre og spredninger, eller vælg en enklere model.</translation>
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
      <source>There is no method “{name}”. Choose one of: {names}.</source>
      <translation>Der findes ingen metode »{name}«. Vælg en af: {names}.</translation>
    </message>
    <message>
      <source>The two-sigma rule needs a positive sigma of the later epoch, which these points lack: {ids}. Give it, or choose another method.</source>
      <translation>To-sigma-reglen kræver en positiv spredning for den senere epoke, og den mangler disse punkter: {ids}. Angiv den, eller vælg en anden metode.</translation>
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
      <source>One system is a mirror image of the other: easting and northing are probably swapped in one layer. Import it again with the other column order, or run “Swap X and Y coordinates” on it.</source>
      <translation>Det ene system er et spejlbillede af det andet: øst og nord er sandsynligvis byttet om i det ene lag. Importér det igen med den anden kolonnerækkefølge, eller kør »Byt om på X og Y-koordinater« på det.</translation>
    </message>
    <message>
      <source>The data show a clear scale of {scale} ({ppm} ppm from the fixed one), which this model reports as movement. Check the units and the distance reductions, or choose a Helmert model with a free scale.</source>
      <translation>Data viser tydeligt en målestok på {scale} ({ppm} ppm fra den fastholdte), som denne model viser som bevægelse. Kontrollér enhederne og afstandsreduktionerne, eller vælg en Helmert-model med fri målestok.</translation>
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
      <source>{count} points are too few to estimate the accuracy from. Give the sigmas of the coordinates, or choose the method that keeps all datum points.</source>
      <translation>For få punkter ({count}) til at estimere nøjagtigheden. Angiv koordinaternes spredninger, eller vælg den metode, der beholder alle datumpunkter.</translation>
    </message>
    <message>
      <source>{value} is no usable significance level. Give one from 1e-9 to 0.5, such as 0.001.</source>
      <translation>{value} er ikke et brugbart signifikansniveau. Angiv en værdi fra 1e-9 til 0.5, f.eks. 0.001.</translation>
    </message>
    <message>
      <source>Too few points: “{model}” needs at least {needed} common points in the fit, but has {count} ({ids}). Add common points or datum points, or choose a simpler model.</source>
      <translation>For få punkter til »{model}«. Nødvendige fællespunkter i indpasningen: mindst {needed}; til rådighed: {count} ({ids}). Tilføj fællespunkter eller datumpunkter, eller vælg en enklere model.</translation>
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
      <source>Rigid 2D (unimodal)</source>
      <translation>Stiv 2D (unimodal)</translation>
    </message>
    <message>
      <source>Helmert 3D</source>
      <translation>Helmert 3D</translation>
    </message>
    <message>
      <source>Rigid 3D</source>
      <translation>Stiv 3D</translation>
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
      <source>The points have the shapes {source} and {target}. Give two arrays of one shape (n, dimension).</source>
      <translation>Punkterne har formerne {source} og {target}. Angiv to arrays med samme form (n, dimension).</translation>
    </message>
    <message>
      <source>These points have a sigma of 0 or none in both systems: {ids}. Give a positive sigma in at least one.</source>
      <translation>Disse punkter har spredningen 0 eller ingen i begge systemer: {ids}. Angiv en positiv spredning i mindst det ene.</translation>
    </message>
    <message>
      <source>These points have a negative or non-finite sigma: {ids}. Give positive standard deviations.</source>
      <translation>Disse punkter har en negativ eller ikke-endelig spredning: {ids}. Angiv positive spredninger.</translation>
    </message>
    <message>
      <source>“{name}” is not an array of numbers: {reason}</source>
      <translation>»{name}« er ikke et array af tal: {reason}</translation>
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
      <source>Too few stable points tie this epoch to the reference, so it is left out and its displacements are NULL.</source>
      <translation>For få stabile punkter knytter denne epoke til referenceepoken, så den udelades, og dens flytninger er NULL.</translation>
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
      <source>No accuracy was given, so it was estimated from all epochs: {sigma} per coordinate. The tests take it as exact. If it is more than you expect, movement is hiding in it; give the true sigmas.</source>
      <translation>Der er ikke angivet nogen nøjagtighed, så den er estimeret ud fra alle epoker: {sigma} pr. koordinat. Testene regner den for eksakt. Er den større end ventet, gemmer der sig bevægelse i den; angiv de sande spredninger.</translation>
    </message>
    <message>
      <source>Too few stable points are in this epoch to check its datum.</source>
      <translation>Der er for få stabile punkter i denne epoke til at kontrollere dens datum.</translation>
    </message>
    <message>
      <source>These points are unstable in this epoch alone: {ids}. Unless something happened then, the survey was less accurate than its sigmas say.</source>
      <translation>Disse punkter er kun ustabile i denne epoke: {ids}. Medmindre der skete noget dengang, var opmålingen mindre nøjagtig, end dens spredninger angiver.</translation>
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
      <source>The points are too few to estimate the accuracy from. Give the sigmas of the coordinates.</source>
      <translation>Der er for få punkter til at estimere nøjagtigheden. Angiv koordinaternes spredninger.</translation>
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
      <source>Smallest detectable displacement</source>
      <translation>Mindste påviselige flytning</translation>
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
      <source>Date of the epoch</source>
      <translation>Epokens dato</translation>
    </message>
    <message>
      <source>Shown until</source>
      <translation>Vises indtil</translation>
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
      <source>{unit}/year</source>
      <translation>{unit}/år</translation>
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
      <source>Status</source>
      <translation>Status</translation>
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
      <source>Ellipse: major semi-axis</source>
      <translation>Ellipse: halv storakse</translation>
    </message>
    <message>
      <source>Ellipse: minor semi-axis</source>
      <translation>Ellipse: halv lilleakse</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>Azimut</translation>
    </message>
    <message>
      <source>Ellipse: azimuth</source>
      <translation>Ellipse: azimut</translation>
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
      <source>Used in the fit (1 = yes)</source>
      <translation>Indgår i indpasningen (1 = ja)</translation>
    </message>
    <message>
      <source>Datum point (1 = yes)</source>
      <translation>Datumpunkt (1 = ja)</translation>
    </message>
    <message>
      <source>Rotation {name}, coordinate frame</source>
      <translation>Rotation {name}, koordinatramme</translation>
    </message>
    <message>
      <source>Shear angle</source>
      <translation>Skævhedsvinkel</translation>
    </message>
    <message>
      <source>No global test: it needs a fit weighted by sigmas, with redundancy.</source>
      <translation>Ingen global test: den kræver en overbestemt indpasning, der er vægtet med spredninger.</translation>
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
      <source>The datum of all epochs: {ids}.</source>
      <translation>Datumpunkter for alle epoker: {ids}.</translation>
    </message>
    <message>
      <source>{id}: {speed} ({trend}), first unstable in {epoch}.</source>
      <translation>{id}: {speed} ({trend}), første gang ustabilt i {epoch}.</translation>
    </message>
    <message>
      <source>{size} mm/year</source>
      <translation>{size} mm/år</translation>
    </message>
    <message>
      <source>Sigma0: {sigma0}. RMS: {rms}. Degrees of freedom: {freedom}.</source>
      <translation>Sigma0: {sigma0}. RMS: {rms}. Frihedsgrader: {freedom}.</translation>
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
      <source>Unstable points ({count}): {ids}.</source>
      <translation>Ustabile punkter ({count}): {ids}.</translation>
    </message>
    <message>
      <source>Untested points ({count}): {ids}.</source>
      <translation>Utestede punkter ({count}): {ids}.</translation>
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
      <source>Keep labels off the arrows</source>
      <translation>Hold etiketter fri af pilene</translation>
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
      <source>Hollow: object point, not datum</source>
      <translation>Hult: objektpunkt, ikke datumpunkt</translation>
    </message>
    <message>
      <source>Jump or acceleration</source>
      <translation>Spring eller acceleration</translation>
    </message>
    <message>
      <source>Up</source>
      <translation>Hævning</translation>
    </message>
    <message>
      <source>Down</source>
      <translation>Sætning</translation>
    </message>
    <message>
      <source>Towards +Z</source>
      <translation>Mod +Z</translation>
    </message>
    <message>
      <source>Towards −Z</source>
      <translation>Mod −Z</translation>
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
      <source>Unstable</source>
      <translation>Ustabilt</translation>
    </message>
    <message>
      <source>Stable</source>
      <translation>Stabilt</translation>
    </message>
    <message>
      <source>Untested</source>
      <translation>Utestet</translation>
    </message>
    <message>
      <source>{size} mm</source>
      <translation>{size} mm</translation>
    </message>
    <message>
      <source>The smallest movement that the test reliably finds is between {low} and {high} mm, depending on the point.</source>
      <translation>Den mindste bevægelse, som testen pålideligt finder, er mellem {low} og {high} mm, afhængigt af punktet.</translation>
    </message>
    <message>
      <source>Features with no partner in the other layer: {count}.</source>
      <translation>Objekter uden modstykke i det andet lag: {count}.</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parametre</translation>
    </message>
    <message>
      <source>Quality of the fit</source>
      <translation>Indpasningens kvalitet</translation>
    </message>
    <message>
      <source>Steps of the search</source>
      <translation>Søgningens trin</translation>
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
      <source>Standard deviations are scaled by sigma0. The translation is that of the coordinates' origin: far from the points it is uncertain and strongly correlated, which does not harm the transformed points.</source>
      <translation>Spredningerne er skaleret med sigma0. Translationen gælder koordinatsystemets origo: langt fra punkterne er den usikker og stærkt korreleret, hvilket ikke skader de transformerede punkter.</translation>
    </message>
    <message>
      <source>Correlations</source>
      <translation>Korrelationer</translation>
    </message>
    <message>
      <source>v are the residuals of the n points in the fit, P their weights, and u the number of parameters. In a fit weighted by sigmas, sigma0 has no unit and should be near 1; otherwise it is a length in the target's unit.</source>
      <translation>v er residualerne for de n punkter i indpasningen, P deres vægte og u antallet af parametre. I en indpasning vægtet med spredninger har sigma0 ingen enhed og bør ligge nær 1; ellers er den en længde i målsystemets enhed.</translation>
    </message>
    <message>
      <source>The search chose the group of points that agrees best, and left out all the others at once. The figures are from the last fit.</source>
      <translation>Søgningen valgte den gruppe af punkter, der stemmer bedst overens, og udelod alle de øvrige på én gang. Tallene er fra den sidste indpasning.</translation>
    </message>
    <message>
      <source>Each step removed the largest displacement with d ≥ 2·σP of the later epoch, and repeated the unweighted fit.</source>
      <translation>Hvert trin udelod punktet med den største flytning d ≥ 2·σP for den senere epoke og gentog den uvægtede indpasning.</translation>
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
      <source>No point was removed.</source>
      <translation>Intet punkt blev udeladt.</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Trin</translation>
    </message>
    <message>
      <source>Role</source>
      <translation>Rolle</translation>
    </message>
    <message>
      <source>r is the redundancy: the share of a point's error that shows in its residual. MDD is the smallest displacement that the test finds with 80 % power. A stable point may have moved by less.</source>
      <translation>r er redundanstallet: den andel af et punkts fejl, der viser sig i dets residual. MDD er den mindste flytning, som testen finder med en styrke på 80 %. Et stabilt punkt kan have flyttet sig mindre end det.</translation>
    </message>
    <message>
      <source>Unmatched in “{layer}” ({count}): {ids}.</source>
      <translation>Uden modstykke, fra »{layer}« ({count}): {ids}.</translation>
    </message>
    <message>
      <source>Movements and confidence ellipses are enlarged {factor} times. Datum points are filled, object points hollow.</source>
      <translation>Bevægelser og konfidensellipser er forstørret {factor} gange. Datumpunkter er udfyldte, objektpunkter hule.</translation>
    </message>
    <message>
      <source>A bar above or below a point is its rise or fall.</source>
      <translation>En søjle over eller under et punkt viser dets hævning eller sætning.</translation>
    </message>
    <message>
      <source>A dashed arrow is cut short.</source>
      <translation>En stiplet pil er afkortet.</translation>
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
      <source>untested</source>
      <translation>utestet</translation>
    </message>
    <message>
      <source>Written by Helmert {version} for QGIS on {date}.</source>
      <translation>Udarbejdet med Helmert {version} til QGIS den {date}.</translation>
    </message>
    <message>
      <source>Unstable points: {count} of {total}.</source>
      <translation>Ustabile punkter: {count} af {total}.</translation>
    </message>
    <message>
      <source>No point could be tested.</source>
      <translation>Intet punkt kunne testes.</translation>
    </message>
    <message>
      <source>No movement was found. Points tested: {count}.</source>
      <translation>Der blev ikke fundet nogen bevægelse. Testede punkter: {count}.</translation>
    </message>
    <message>
      <source>Points that could not be tested: {count}.</source>
      <translation>Punkter, der ikke kunne testes: {count}.</translation>
    </message>
    <message>
      <source>Warnings: {count}. Read them before you rely on this result.</source>
      <translation>Advarsler: {count}. Læs dem, før du stoler på dette resultat.</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Lag</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>Koordinatsystem</translation>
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
      <source>A displacement is the transformed source (the later epoch) minus the target (the reference epoch).</source>
      <translation>En flytning er den transformerede position fra kildesystemet (den senere epoke) minus positionen i målsystemet (referenceepoken).</translation>
    </message>
    <message>
      <source>The parameters are geocentric, in metres. Displacements are east, north and up, and azimuths run clockwise from true north.</source>
      <translation>Parametrene er geocentriske, i meter. Flytninger er angivet som øst, nord og op, og azimut regnes med uret fra geografisk nord.</translation>
    </message>
    <message>
      <source>x is the first map axis (easting) and y the second. Azimuths run clockwise from grid north. Translations are in the target's unit.</source>
      <translation>x er kortets første akse (øst) og y den anden. Azimut regnes med uret fra gitternord. Translationer er i målsystemets enhed.</translation>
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
      <source>Epochs: {count}, from {first} to {last}.</source>
      <translation>Epoker: {count}, fra {first} til {last}.</translation>
    </message>
    <message>
      <source>A velocity is the slope of a straight line through a point's positions. Its standard deviation follows from the sigmas, and allows for the errors that all displacements share with the reference epoch.</source>
      <translation>En hastighed er hældningen af en ret linje gennem et punkts positioner. Dens spredning følger af koordinaternes spredninger og tager højde for referenceepokens fejl, som er fælles for alle flytninger.</translation>
    </message>
    <message>
      <source>Epochs</source>
      <translation>Epoker</translation>
    </message>
    <message>
      <source>Displacement against time</source>
      <translation>Flytning over tid</translation>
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
      <source>Trend</source>
      <translation>Tendens</translation>
    </message>
    <message>
      <source>First unstable</source>
      <translation>Ustabilt fra</translation>
    </message>
    <message>
      <source>Velocities and their standard deviations are in mm a year. Where the trend is not a steady rate, the velocity is only a mean.</source>
      <translation>Hastigheder og deres spredninger er i mm om året. Hvor bevægelsen ikke er jævn, er hastigheden kun et gennemsnit.</translation>
    </message>
    <message>
      <source>The band is each displacement's confidence interval at {level} %.</source>
      <translation>Båndet er hver flytnings konfidensinterval på {level} %.</translation>
    </message>
    <message>
      <source>The style was not saved with {path}: {reason}</source>
      <translation>Stilen blev ikke gemt sammen med {path}: {reason}</translation>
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
      <source>“{layer}” has no CRS, so its coordinates are taken as metres.</source>
      <translation>»{layer}« har intet koordinatsystem, så koordinaterne opfattes som meter.</translation>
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
      <source>The datum expression {expression} is true for none of the common points. Correct it, or clear it to let all points carry the fit.</source>
      <translation>Udtrykket for datumpunkter {expression} er ikke sandt for nogen af fællespunkterne. Ret det, eller slet det, så alle punkter kan indgå i indpasningen.</translation>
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
      <source>The transformed heights are in the target's unit, although the points keep the source's CRS.</source>
      <translation>De transformerede højder er i målsystemets enhed, selv om punkterne beholder kildelagets koordinatsystem.</translation>
    </message>
    <message>
      <source>The coordinates of “{layer}” cannot be the degrees of {crs}, so it is taken as a local grid. Assign its true CRS, or none.</source>
      <translation>Koordinaterne i »{layer}« kan ikke være grader i {crs}, så laget opfattes som et lokalt system. Tildel det rigtige koordinatsystem eller intet.</translation>
    </message>
    <message>
      <source>A geocentric fit needs a 3D model. Choose one, or switch the geocentric option off.</source>
      <translation>En geocentrisk indpasning kræver en 3D-model. Vælg en, eller slå den geocentriske indstilling fra.</translation>
    </message>
    <message>
      <source>“{layer}” is geocentric, so displacements and sigmas are along X, Y and Z. For east, north and up, reproject it to degrees.</source>
      <translation>»{layer}« er geocentrisk, så flytninger og spredninger er langs X, Y og Z. Reprojektér laget til grader for at få øst, nord og op.</translation>
    </message>
    <message>
      <source>Lengths in {crs} are {scale} times the true ones here, and so are the displacements. Reproject the layers to a CRS made for surveying.</source>
      <translation>Længder i {crs} er her {scale} gange de sande, og det samme er flytningerne. Reprojektér lagene til et koordinatsystem, der er beregnet til landmåling.</translation>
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
      <source>“{layer}” has heights in another unit than its plan coordinates ({crs}). Switch the geocentric option on.</source>
      <translation>»{layer}« har højder i en anden enhed end de plane koordinater ({crs}). Slå den geocentriske indstilling til.</translation>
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
      <source>These points of “{layer}” have no Z, which the model needs: {ids}. Give them heights with “Set Z value”, leave them out, or choose a 2D model.</source>
      <translation>Disse punkter i »{layer}« har ingen Z, som modellen kræver: {ids}. Giv dem højder med »Angiv Z-værdi«, udelad dem, eller vælg en 2D-model.</translation>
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
      <source>The epoch “{value}” is no readable date. Write it as 2024-03-31, or as a decimal year such as 2024.25.</source>
      <translation>Epoken »{value}« kan ikke læses som en dato. Skriv den som 2024-03-31 eller som et decimalår, f.eks. 2024.25.</translation>
    </message>
    <message>
      <source>The epoch “{value}” is ambiguous: it can be read as two different dates. Write it as 2024-03-31.</source>
      <translation>Epoken »{value}« er tvetydig: den kan læses som to forskellige datoer. Skriv den som 2024-03-31.</translation>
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
      <source>The field {old} is written as {new}, because its name is taken.</source>
      <translation>Feltet {old} skrives som {new}, fordi navnet er optaget.</translation>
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
      <source>Points with no height cannot be written to {path} beside points with one. Save to a GeoPackage.</source>
      <translation>Punkter uden højde kan ikke skrives til {path} sammen med punkter med højde. Gem som GeoPackage.</translation>
    </message>
    <message>
      <source>Duplicate IDs in “{layer}”: {ids}. Give each point its own ID, or select one feature of each.</source>
      <translation>Gentagne punktnumre i »{layer}«: {ids}. Giv hvert punkt sit eget nummer, eller vælg ét objekt for hvert nummer.</translation>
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
      <source>The points in these lines have no height, and get none: {lines}.</source>
      <translation>Punkterne i disse linjer har ingen højde og får heller ingen: {lines}.</translation>
    </message>
    <message>
      <source>Cannot read {path}: {reason}. Check the path, and close any program that uses the file.</source>
      <translation>Kan ikke læse {path}: {reason}. Kontrollér stien, og luk programmer, der bruger filen.</translation>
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
      <source>The encoding is {encoding}. Columns are separated by {separator}.</source>
      <translation>Tegnkodningen er {encoding}. Kolonnerne er adskilt af {separator}.</translation>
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
      <source>The standard deviations in {columns} were converted to {unit}, the unit of the coordinates. In the analysis, leave their unit at layer units.</source>
      <translation>Spredningerne i {columns} blev omregnet til {unit}, koordinaternes enhed. Lad deres enhed stå på lagets enheder i analysen.</translation>
    </message>
    <message>
      <source>The list says {text}, but those values were not converted. The layer's unit is taken as {unit}.</source>
      <translation>Listen angiver {text}, men de værdier blev ikke omregnet. Lagets enhed antages at være {unit}.</translation>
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
      <source>Column {east} was assumed to be east and column {north} north. Many countries call north X, and PNEZD files put it first. If this list has them the other way round, set COLUMNS to {swapped}.</source>
      <translation>Kolonne {east} blev antaget at være øst og kolonne {north} nord. Mange lande kalder nord for X, og PNEZD-filer har nord først. Er det omvendt i denne liste, så sæt COLUMNS til {swapped}.</translation>
    </message>
    <message>
      <source>COLUMNS is “{columns}”, but it must name x and y once each, and the list has {count} columns. Write one of id, x, y, z, sx, sy, sz or - for each column, such as id,y,x,z.</source>
      <translation>COLUMNS er »{columns}«, men skal nævne x og y én gang hver, og listens antal kolonner er {count}. Skriv en af id, x, y, z, sx, sy, sz eller - for hver kolonne, f.eks. id,y,x,z.</translation>
    </message>
    <message>
      <source>Column 4 was read as the height. If it is a code or a standard deviation, set COLUMNS.</source>
      <translation>Kolonne 4 blev læst som højde. Er den en kode eller en spredning, så angiv COLUMNS.</translation>
    </message>
    <message>
      <source>The file is too large for a coordinate list. The limits are {size} MB, {lines} lines, {columns} columns and {length} characters in a line. Split the file, or load it with QGIS's Data Source Manager.</source>
      <translation>Filen er for stor til en koordinatliste. Grænserne er {size} MB, {lines} linjer, {columns} kolonner og {length} tegn pr. linje. Del filen op, eller indlæs den med »Datakilde-håndtering« i QGIS.</translation>
    </message>
    <message>
      <source>The file is damaged, or is neither text nor an xlsx workbook. Save it again as CSV or xlsx.</source>
      <translation>Filen er beskadiget eller er hverken tekst eller en xlsx-projektmappe. Gem den igen som CSV eller xlsx.</translation>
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
      <source>The workbook has no data on a sheet named “{sheet}”. Set SHEET to one of these: {sheets}.</source>
      <translation>Projektmappen har ingen data på et ark med navnet »{sheet}«. Sæt SHEET til et af disse: {sheets}.</translation>
    </message>
    <message>
      <source>Only the sheet “{sheet}” was read. To read another, set SHEET to one of these: {sheets}.</source>
      <translation>Kun arket »{sheet}« blev læst. Sæt SHEET til et af disse for at læse et andet: {sheets}.</translation>
    </message>
    <message>
      <source>The layer is in {given}, but the transformation starts from {expected}. Check the layer's CRS and the direction.</source>
      <translation>Laget er i {given}, men transformationen går ud fra {expected}. Kontrollér lagets koordinatsystem og retningen.</translation>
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
      <source>There is no single epoch “{value}”. Choose one of: {names}.</source>
      <translation>Der findes ingen entydig epoke »{value}«. Vælg en af: {names}.</translation>
    </message>
    <message>
      <source>A series needs a positive sigma in every epoch, and these points have 0: {ids}. Give their true sigma, however small.</source>
      <translation>En tidsserie kræver en positiv spredning i hver epoke, og disse punkter har 0: {ids}. Angiv deres sande spredning, hvor lille den end er.</translation>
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
      <source>Cannot write {path}: it came out incomplete. Free some disk space, or choose another place.</source>
      <translation>Kan ikke skrive {path}: filen blev ufuldstændig. Frigør diskplads, eller vælg en anden placering.</translation>
    </message>
    <message>
      <source>“{layer}” has new features that are not saved yet. Save its edits first.</source>
      <translation>»{layer}« har nye objekter, der endnu ikke er gemt. Gem lagets ændringer først.</translation>
    </message>
    <message>
      <source>“{layer}” changed during the run. Run the algorithm again.</source>
      <translation>»{layer}« blev ændret under kørslen. Kør algoritmen igen.</translation>
    </message>
    <message>
      <source>These points have no Z, or lie outside the CRS, and are written without a geometry: {ids}.</source>
      <translation>Disse punkter har ingen Z eller ligger uden for koordinatsystemet og skrives uden geometri: {ids}.</translation>
    </message>
  </context>
</TS>

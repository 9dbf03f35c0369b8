<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">235</MDI>
      <MDI key="STATISTICS_MEAN">172.41326923077</MDI>
      <MDI key="STATISTICS_MINIMUM">165</MDI>
      <MDI key="STATISTICS_STDDEV">21.540015911461</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
  <PAMRasterBand band="2">
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">230</MDI>
      <MDI key="STATISTICS_MEAN">198.70663461538</MDI>
      <MDI key="STATISTICS_MINIMUM">195</MDI>
      <MDI key="STATISTICS_STDDEV">10.77000795573</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
  <PAMRasterBand band="3">
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">220</MDI>
      <MDI key="STATISTICS_MEAN">148.47230769231</MDI>
      <MDI key="STATISTICS_MINIMUM">140</MDI>
      <MDI key="STATISTICS_STDDEV">24.617161041669</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>

package domset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import domset.graph.Graph;
import domset.io.input.Loaded;
import domset.io.text.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns are picked by their headings and their cells, and never among equals or in silence. */
class ColumnsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '`',
      textBlock =
          """
      m0.8 ⇒ CHR_A BP_A SNP_A CHR_B BP_B SNP_B R2¦1 10 r1 1 20 r2 0.9¦1 30 r3 1 40 r4 0.1 ⇒ SNP_A SNP_B R2 ⇒ CHR_A,CHR_B
      m0.8 ⇒ `#CHROM_A»POS_A»ID_A»CHROM_B»POS_B»ID_B»UNPHASED_R2¦1»10»r1»1»20»r2»0.9` ⇒ ID_A ID_B UNPHASED_R2 ⇒ POS_A,POS_B
      m0.8 ⇒ CHR_A BP_A SNP_A MAF_A CHR_B BP_B SNP_B MAF_B R2 DP¦1 10 r1 0.2 2 20 r2 0.3 0.9 1 ⇒ SNP_A SNP_B R2 ⇒ 'DP'
      m0.8 ⇒ CHR POS1 POS2 N_INDV R^2¦7 10 20 99 0.9¦7 10 30 99 0.1 ⇒ POS1 POS2 R^2 ⇒ 'N_INDV'
      m0.2 ⇒ FID1 IID1 FID2 IID2 Z0 PI_HAT¦f a f b 0.1 0.5¦f a g c 1 0 ⇒ IID1 IID2 PI_HAT ⇒ FID1,FID2
      m0.8 ⇒ chr,pos,lead,proxy,r2¦1,10,r1,r2,0.9 ⇒ lead proxy r2 ⇒ chr,pos
      m90 ⇒ qseqid»sseqid»pident»length»evalue»bitscore¦a»b»99.0»300»1e-50»500¦b»c»45.0»300»1e-20»200 ⇒ qseqid sseqid pident ⇒ 'bitscore'
      m90 ⇒ query,qlen,subject,slen,identity¦a,300,b,310,99 ⇒ query subject identity ⇒ 'slen'
      m90 ⇒ Ref_file,Query_file,ANI,Ref_name,Query_name¦a,b,99,k,k¦a,c,99,k,l ⇒ Ref_file Query_file ANI ⇒ Ref_name,Query_name
      r9 ⇒ from_name,from_id,to_id,to_name,km¦a,1,2,b,3 ⇒ from_name to_name km ⇒ from_id,to_id
      r9 ⇒ source,from,to,km¦survey,a,b,3 ⇒ from to km ⇒ none
      r9 ⇒ who,whom,start,end,km¦a,b,1990,1995,3¦b,c,1991,1999,3 ⇒ who whom km ⇒ start,end
      r9 ⇒ who,whom,date1,date2,km¦a,b,2020-01-01,2020-01-02,3 ⇒ who whom km ⇒ 'date1'
      s r9 ⇒ origin_id,destination_id,entry_cost,network_cost,exit_cost,total_cost¦A,x,1,8,1,10 ⇒ origin_id destination_id total_cost ⇒ 'network_cost'
      s r9 ⇒ site_name,site_id,customer_id,customer_name,km¦A,1,2,x,3 ⇒ site_name customer_name km ⇒ site_id,customer_id
      r9 ⇒ u,v,key,length,travel_time¦1,2,0,50,4 ⇒ u v length ⇒ 'travel_time'
      s r9 ⇒ start_vid,end_vid,agg_cost¦1,1,5¦1,2,50¦2,1,60 ⇒ start_vid end_vid agg_cost ⇒ none
      s r9 ⇒ i,j,d¦1,1,5¦1,2,50¦2,1,60 ⇒ i j d ⇒ none
      s r9 ⇒ OID,OriginOID,DestinationOID,Total_TravelTime,Shape_Length¦1,1,1,5,7¦2,1,2,50,7 ⇒ OriginOID DestinationOID Total_TravelTime ⇒ 'Shape_Length'
      s r9 ⇒ 1,1,5,7¦1,2,50,7¦2,1,60,7 ⇒ `` ⇒ --columns 1,2,3
      r9 ⇒ OID_,INPUT_FID,NEAR_FID,DISTANCE¦1,1,2,5¦2,1,3,50 ⇒ INPUT_FID NEAR_FID DISTANCE ⇒ none
      s r9 ⇒ ObjectID,FacilityID,FacilityRank,Name,IncidentID,Total_Minutes¦1,1,1,A - x,1,5 ⇒ FacilityID IncidentID Total_Minutes ⇒ none
      s r9 ⇒ year,clinic,village,km¦2020,A,x,5¦2020,A,y,50 ⇒ clinic village km ⇒ year,clinic
      s r9 ⇒ level_0,level_1,0¦A,x,5¦A,y,50 ⇒ level_0 level_1 0 ⇒ none
      r9 ⇒ from,to,weight,drive_time¦a,b,1,5 ⇒ from to weight ⇒ 'drive_time'
      r9 ⇒ from_id,to_id,travel_time_p50,n¦a,b,NA,1 ⇒ from_id to_id travel_time_p50 ⇒ no length
      r9 ⇒ osmid,name,length,u,v¦771,High St,6,1,2 ⇒ u v length ⇒ osmid,name
      r9 ⇒ drug,protein,gene_a,gene_b,km¦A,M,g1,g2,1 ⇒ gene_a gene_b km ⇒ drug,protein
      r9 ⇒ contig_a,contig_b,type1,type2,km¦c1,c2,x,y,1¦c2,c3,y,y,1 ⇒ contig_a contig_b km ⇒ type1,type2
      r9 ⇒ source,target,from,to,km¦a,b,1990,1995,1¦c,b,1991,1996,1 ⇒ source target km ⇒ from,to
      r9 ⇒ who,whom,where,km¦a,b,c,1 ⇒ who whom km ⇒ 'where'
      r9 ⇒ a;b;1.250¦b;c;950 ⇒ 1 2 3 ⇒ was taken for a decimal mark
      r9 ⇒ from,to,year,w¦a,b,1999,4 ⇒ from to w ⇒ none
      r9 ⇒ a b 4 7¦b c 5 1 ⇒ 1 2 3 ⇒ '4'
      r9 ⇒ graph { a -- b [length=9, travel_time=1] } ⇒ length ⇒ 'traveltime'
      r9 ⇒ name,lat,lon,x,y¦a,1,2,3,4 ⇒ x y name ⇒ 'lat', 'lon'
      s ⇒ test,line¦t1,a.py:1¦t2,a.py:2 ⇒ test line ⇒ line 1 was taken for a title or header
      s ⇒ antenna,farm¦Mill,Ash¦Quay,Elm ⇒ antenna farm ⇒ line 1 was taken for a title or header
      s ⇒ Mill,Ash¦Quay,Elm¦Quay,Fir ⇒ `` ⇒ if it is a header
      s r9 ⇒ mast,10,20,30¦A,5,1,9¦B,1,9,9 ⇒ `` ⇒ if it is a header
      s ⇒ mast,1,2,3¦A,1,0,0¦B,0,1,1 ⇒ `` ⇒ taken for a header
      s ⇒ 0,1,2¦1,0,0¦0,1,1 ⇒ `` ⇒ taken for a header
      r9 ⇒ x,y,1¦from,to,km¦a,b,2 ⇒ from to km ⇒ line 1 was taken for a title
      """)
  void picksAndNamesTheOthers(String options, String text, String columns, String warning)
      throws IOException {
    Loaded loaded = ValuesTest.read(options, text);
    assertThat(String.join(" ", loaded.columns())).isEqualTo(columns);
    if (warning.equals("none")) {
      assertThat(loaded.warnings()).isEmpty();
    } else {
      assertThat(loaded.warnings()).anyMatch(said -> said.contains(warning));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      textBlock =
          """
      r9 ⇒ from,to,entry_cost,exit_cost¦a,b,1,2 ⇒ any of 'entry_cost', 'exit_cost'
      r9 ⇒ from,to,walk_time,drive_time¦a,b,1,2 ⇒ any of 'walk_time', 'drive_time'
      m9 ⇒ from,to,score1,score2¦a,b,1,2 ⇒ any of 'score1', 'score2'
      r9 ⇒ graph { a -- b [length_m=9, length_km=1] } ⇒ any of
      r9 ⇒ city1,city2,person1,person2,km¦x,y,a,b,1¦x,y,c,d,1 ⇒ --columns city1,city2 or --columns person1,person2
      m9 ⇒ CHR POS1 POS2 R2¦1 10 20 0.9¦2 10 20 0.1 ⇒ --columns POS1,POS2
      m9 ⇒ chrom1,start1,end1,chrom2,start2,end2,score¦1,5,6,2,5,6,1 ⇒ no pair of columns plainly names
      m9 ⇒ chrom,start,end,score¦1,5,6,1 ⇒ no pair of columns plainly names
      m9 ⇒ CHR_A BP_A SNP_A CHR_B BP_B SNP_B R2¦1 1 rs1 1 2 . 0.9 ⇒ :2: a variant has '.'
      m9 ⇒ chr,pos,score¦1,5,1 ⇒ a chromosome and a position
      """)
  void refusesAmongEquals(String options, String text, String message) {
    assertThatThrownBy(() -> ValuesTest.read(options, text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"A,x,1,10¦A,y,9,30¦B,y,1,30¦B,x,9,10", "1,1,1,10¦1,2,9,30¦2,2,1,30¦2,1,9,10"})
  void aTableOfDistancesGivesItsOwnValues(String rows) throws IOException {
    String table = "facility,demand,distance,population¦" + rows;
    Graph graph = ValuesTest.read("s r5", table).graph();
    byte[] bytes = table.replace('¦', '\n').getBytes(StandardCharsets.UTF_8);
    ListFile file = new ListFile(new ByteArrayInputStream(bytes), "values", null);
    assertThat(Arrays.toString(Costs.values(graph, v -> v > 1, file, warning -> {}).amounts()))
        .isEqualTo("[0, 0, 10, 30]");
  }
}

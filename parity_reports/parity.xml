<?xml version='1.0' encoding='utf-8'?>
<testsuites name="pyblitz parity" tests="5354" failures="0" errors="0" skipped="50">
<testsuite name="random" tests="100" failures="0" errors="0" skipped="0">
<properties>
<property name="R" value="R 4.2.2 (live) on x86_64-pc-linux-gnu, Debian GNU/Linux 12 (bookworm); BLAS blas/libblas.so.3.11.0; LAPACK lapack/liblapack.so.3.11.0 (3.11.0)" />
</properties>
<testcase classname="random" name="seed 1" />
<testcase classname="random" name="seed 0" />
<testcase classname="random" name="seed -1" />
<testcase classname="random" name="seed 42" />
<testcase classname="random" name="seed 50001" />
<testcase classname="random" name="seed 2147483647" />
<testcase classname="random" name="seed -2147483647" />
<testcase classname="random" name="seed 1001" />
<testcase classname="random" name="seed 1002" />
<testcase classname="random" name="seed 1003" />
<testcase classname="random" name="seed 1004" />
<testcase classname="random" name="seed 1005" />
<testcase classname="random" name="seed 1006" />
<testcase classname="random" name="seed 1007" />
<testcase classname="random" name="seed 1008" />
<testcase classname="random" name="seed 1009" />
<testcase classname="random" name="seed 1010" />
<testcase classname="random" name="seed 1011" />
<testcase classname="random" name="seed 1012" />
<testcase classname="random" name="seed 1013" />
<testcase classname="random" name="seed 1014" />
<testcase classname="random" name="seed 1015" />
<testcase classname="random" name="seed 1016" />
<testcase classname="random" name="seed 1017" />
<testcase classname="random" name="seed 1018" />
<testcase classname="random" name="seed 1019" />
<testcase classname="random" name="seed 1020" />
<testcase classname="random" name="seed 1021" />
<testcase classname="random" name="seed 1022" />
<testcase classname="random" name="seed 1023" />
<testcase classname="random" name="seed 1024" />
<testcase classname="random" name="seed 1025" />
<testcase classname="random" name="seed 1026" />
<testcase classname="random" name="seed 1027" />
<testcase classname="random" name="seed 1028" />
<testcase classname="random" name="seed 1029" />
<testcase classname="random" name="seed 1030" />
<testcase classname="random" name="seed 1031" />
<testcase classname="random" name="seed 1032" />
<testcase classname="random" name="seed 1033" />
<testcase classname="random" name="seed 1034" />
<testcase classname="random" name="seed 1035" />
<testcase classname="random" name="seed 1036" />
<testcase classname="random" name="seed 1037" />
<testcase classname="random" name="seed 1038" />
<testcase classname="random" name="seed 1039" />
<testcase classname="random" name="seed 1040" />
<testcase classname="random" name="seed 1041" />
<testcase classname="random" name="seed 1042" />
<testcase classname="random" name="seed 1043" />
<testcase classname="random" name="seed 1044" />
<testcase classname="random" name="seed 1045" />
<testcase classname="random" name="seed 1046" />
<testcase classname="random" name="seed 1047" />
<testcase classname="random" name="seed 1048" />
<testcase classname="random" name="seed 1049" />
<testcase classname="random" name="seed 1050" />
<testcase classname="random" name="seed 1051" />
<testcase classname="random" name="seed 1052" />
<testcase classname="random" name="seed 1053" />
<testcase classname="random" name="seed 1054" />
<testcase classname="random" name="seed 1055" />
<testcase classname="random" name="seed 1056" />
<testcase classname="random" name="seed 1057" />
<testcase classname="random" name="seed 1058" />
<testcase classname="random" name="seed 1059" />
<testcase classname="random" name="seed 1060" />
<testcase classname="random" name="seed 1061" />
<testcase classname="random" name="seed 1062" />
<testcase classname="random" name="seed 1063" />
<testcase classname="random" name="seed 1064" />
<testcase classname="random" name="seed 1065" />
<testcase classname="random" name="seed 1066" />
<testcase classname="random" name="seed 1067" />
<testcase classname="random" name="seed 1068" />
<testcase classname="random" name="seed 1069" />
<testcase classname="random" name="seed 1070" />
<testcase classname="random" name="seed 1071" />
<testcase classname="random" name="seed 1072" />
<testcase classname="random" name="seed 1073" />
<testcase classname="random" name="seed 1074" />
<testcase classname="random" name="seed 1075" />
<testcase classname="random" name="seed 1076" />
<testcase classname="random" name="seed 1077" />
<testcase classname="random" name="seed 1078" />
<testcase classname="random" name="seed 1079" />
<testcase classname="random" name="seed 1080" />
<testcase classname="random" name="seed 1081" />
<testcase classname="random" name="seed 1082" />
<testcase classname="random" name="seed 1083" />
<testcase classname="random" name="seed 1084" />
<testcase classname="random" name="seed 1085" />
<testcase classname="random" name="seed 1086" />
<testcase classname="random" name="seed 1087" />
<testcase classname="random" name="seed 1088" />
<testcase classname="random" name="seed 1089" />
<testcase classname="random" name="seed 1090" />
<testcase classname="random" name="seed 1091" />
<testcase classname="random" name="seed 1092" />
<testcase classname="random" name="seed 1093" />
</testsuite>
<testsuite name="blitz" tests="2421" failures="0" errors="0" skipped="38">
<properties>
<property name="R" value="R 4.2.2 (live) on x86_64-pc-linux-gnu, Debian GNU/Linux 12 (bookworm); BLAS blas/libblas.so.3.11.0; LAPACK lapack/liblapack.so.3.11.0 (3.11.0)" />
</properties>
<testcase classname="blitz" name="small, n=60, s=3, seed 1" />
<testcase classname="blitz" name="small, n=60, s=0, seed 2" />
<testcase classname="blitz" name="small, n=60, s=2, seed 3" />
<testcase classname="blitz" name="small, n=60, s=4, seed 4" />
<testcase classname="blitz" name="small, n=60, s=2, seed 5" />
<testcase classname="blitz" name="small, n=60, s=3, seed 6" />
<testcase classname="blitz" name="small, n=60, s=2, seed 7" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5000" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5001" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5002" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5003" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5004" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5005" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5006" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5007" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5008" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5009" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5010" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5011" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5012" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5013" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5014" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5015" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5016" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5017" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5018" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5019" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5020" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5021" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5022" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5023" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5024" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5025" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5026" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5027" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5028" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5029" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5030" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5031" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5032" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5033" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5034" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5035" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5036" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5037" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5038" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5039" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5040" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5041" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5042" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5043" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5044" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5045" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5046" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5047" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5048" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5049" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5050" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5051" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5052" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5053" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5054" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5055" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5056" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5057" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5058" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5059" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5060" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5061" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5062" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5063" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5064" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5065" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5066" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5067" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5068" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5069" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5070" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5071" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5072" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5073" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5074" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5075" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5076" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5077" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5078" />
<testcase classname="blitz" name="grid, n=500, s=0, seed 5079" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5100" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5101" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5102" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5103" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5104" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5105" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5106" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5107" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5108" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5109" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5110" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5111" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5112" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5113" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5114" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5115" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5116" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5117" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5118" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5119" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5120" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5121" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5122" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5123" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5124" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5125" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5126" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5127" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5128" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5129" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5130" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5131" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5132" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5133" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5134" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5135" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5136" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5137" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5138" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5139" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5140" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5141" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5142" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5143" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5144" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5145" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5146" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5147" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5148" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5149" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5150" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5151" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5152" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5153" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5154" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5155" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5156" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5157" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5158" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5159" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5160" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5161" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5162" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5163" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5164" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5165" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5166" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5167" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5168" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5169" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5170" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5171" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5172" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5173" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5174" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5175" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5176" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5177" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5178" />
<testcase classname="blitz" name="grid, n=500, s=1, seed 5179" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5200" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5201" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5202" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5203" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5204" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5205" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5206" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5207" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5208" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5209" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5210" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5211" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5212" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5213" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5214" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5215" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5216" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5217" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5218" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5219" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5220" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5221" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5222" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5223" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5224" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5225" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5226" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5227" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5228" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5229" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5230" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5231" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5232" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5233" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5234" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5235" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5236" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5237" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5238" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5239" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5240" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5241" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5242" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5243" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5244" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5245" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5246" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5247" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5248" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5249" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5250" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5251" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5252" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5253" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5254" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5255" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5256" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5257" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5258" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5259" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5260" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5261" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5262" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5263" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5264" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5265" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5266" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5267" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5268" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5269" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5270" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5271" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5272" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5273" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5274" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5275" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5276" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5277" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5278" />
<testcase classname="blitz" name="grid, n=500, s=2, seed 5279" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5300" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5301" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5302" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5303" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5304" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5305" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5306" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5307" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5308" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5309" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5310" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5311" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5312" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5313" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5314" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5315" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5316" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5317" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5318" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5319" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5320" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5321" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5322" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5323" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5324" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5325" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5326" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5327" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5328" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5329" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5330" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5331" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5332" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5333" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5334" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5335" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5336" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5337" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5338" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5339" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5340" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5341" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5342" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5343" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5344" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5345" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5346" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5347" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5348" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5349" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5350" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5351" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5352" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5353" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5354" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5355" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5356" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5357" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5358" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5359" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5360" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5361" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5362" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5363" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5364" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5365" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5366" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5367" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5368" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5369" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5370" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5371" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5372" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5373" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5374" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5375" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5376" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5377" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5378" />
<testcase classname="blitz" name="grid, n=500, s=3, seed 5379" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5400" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5401" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5402" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5403" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5404" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5405" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5406" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5407" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5408" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5409" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5410" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5411" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5412" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5413" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5414" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5415" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5416" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5417" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5418" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5419" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5420" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5421" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5422" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5423" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5424" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5425" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5426" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5427" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5428" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5429" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5430" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5431" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5432" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5433" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5434" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5435" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5436" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5437" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5438" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5439" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5440" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5441" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5442" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5443" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5444" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5445" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5446" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5447" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5448" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5449" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5450" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5451" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5452" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5453" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5454" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5455" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5456" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5457" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5458" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5459" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5460" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5461" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5462" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5463" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5464" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5465" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5466" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5467" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5468" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5469" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5470" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5471" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5472" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5473" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5474" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5475" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5476" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5477" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5478" />
<testcase classname="blitz" name="grid, n=500, s=4, seed 5479" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5500" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5501" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5502" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5503" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5504" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5505" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5506" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5507" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5508" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5509" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5510" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5511" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5512" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5513" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5514" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5515" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5516" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5517" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5518" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5519" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5520" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5521" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5522" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5523" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5524" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5525" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5526" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5527" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5528" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5529" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5530" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5531" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5532" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5533" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5534" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5535" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5536" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5537" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5538" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5539" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5540" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5541" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5542" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5543" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5544" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5545" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5546" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5547" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5548" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5549" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5550" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5551" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5552" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5553" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5554" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5555" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5556" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5557" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5558" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5559" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5560" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5561" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5562" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5563" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5564" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5565" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5566" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5567" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5568" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5569" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5570" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5571" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5572" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5573" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5574" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5575" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5576" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5577" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5578" />
<testcase classname="blitz" name="grid, n=500, s=5, seed 5579" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10000" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10001" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10002" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10003" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10004" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10005" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10006" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10007" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10008" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10009" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10010" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10011" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10012" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10013" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10014" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10015" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10016" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10017" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10018" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10019" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10020" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10021" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10022" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10023" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10024" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10025" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10026" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10027" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10028" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10029" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10030" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10031" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10032" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10033" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10034" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10035" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10036" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10037" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10038" />
<testcase classname="blitz" name="grid, n=1000, s=0, seed 10039" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10100" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10101" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10102" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10103" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10104" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10105" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10106" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10107" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10108" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10109" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10110" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10111" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10112" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10113" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10114" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10115" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10116" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10117" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10118" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10119" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10120" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10121" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10122" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10123" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10124" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10125" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10126" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10127" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10128" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10129" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10130" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10131" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10132" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10133" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10134" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10135" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10136" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10137" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10138" />
<testcase classname="blitz" name="grid, n=1000, s=1, seed 10139" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10200" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10201" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10202" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10203" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10204" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10205" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10206" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10207" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10208" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10209" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10210" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10211" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10212" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10213" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10214" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10215" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10216" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10217" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10218" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10219" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10220" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10221" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10222" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10223" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10224" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10225" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10226" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10227" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10228" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10229" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10230" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10231" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10232" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10233" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10234" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10235" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10236" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10237" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10238" />
<testcase classname="blitz" name="grid, n=1000, s=2, seed 10239" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10300" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10301" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10302" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10303" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10304" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10305" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10306" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10307" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10308" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10309" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10310" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10311" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10312" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10313" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10314" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10315" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10316" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10317" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10318" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10319" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10320" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10321" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10322" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10323" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10324" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10325" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10326" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10327" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10328" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10329" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10330" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10331" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10332" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10333" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10334" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10335" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10336" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10337" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10338" />
<testcase classname="blitz" name="grid, n=1000, s=3, seed 10339" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10400" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10401" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10402" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10403" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10404" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10405" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10406" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10407" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10408" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10409" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10410" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10411" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10412" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10413" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10414" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10415" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10416" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10417" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10418" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10419" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10420" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10421" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10422" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10423" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10424" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10425" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10426" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10427" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10428" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10429" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10430" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10431" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10432" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10433" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10434" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10435" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10436" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10437" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10438" />
<testcase classname="blitz" name="grid, n=1000, s=4, seed 10439" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10500" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10501" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10502" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10503" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10504" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10505" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10506" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10507" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10508" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10509" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10510" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10511" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10512" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10513" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10514" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10515" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10516" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10517" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10518" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10519" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10520" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10521" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10522" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10523" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10524" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10525" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10526" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10527" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10528" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10529" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10530" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10531" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10532" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10533" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10534" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10535" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10536" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10537" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10538" />
<testcase classname="blitz" name="grid, n=1000, s=5, seed 10539" />
<testcase classname="blitz" name="grid, n=2000, s=0, seed 20000" />
<testcase classname="blitz" name="grid, n=2000, s=0, seed 20001" />
<testcase classname="blitz" name="grid, n=2000, s=0, seed 20002" />
<testcase classname="blitz" name="grid, n=2000, s=0, seed 20003" />
<testcase classname="blitz" name="grid, n=2000, s=0, seed 20004" />
<testcase classname="blitz" name="grid, n=2000, s=0, seed 20005" />
<testcase classname="blitz" name="grid, n=2000, s=0, seed 20006" />
<testcase classname="blitz" name="grid, n=2000, s=0, seed 20007" />
<testcase classname="blitz" name="grid, n=2000, s=0, seed 20008" />
<testcase classname="blitz" name="grid, n=2000, s=0, seed 20009" />
<testcase classname="blitz" name="grid, n=2000, s=0, seed 20010" />
<testcase classname="blitz" name="grid, n=2000, s=0, seed 20011" />
<testcase classname="blitz" name="grid, n=2000, s=0, seed 20012" />
<testcase classname="blitz" name="grid, n=2000, s=0, seed 20013" />
<testcase classname="blitz" name="grid, n=2000, s=0, seed 20014" />
<testcase classname="blitz" name="grid, n=2000, s=0, seed 20015" />
<testcase classname="blitz" name="grid, n=2000, s=0, seed 20016" />
<testcase classname="blitz" name="grid, n=2000, s=0, seed 20017" />
<testcase classname="blitz" name="grid, n=2000, s=0, seed 20018" />
<testcase classname="blitz" name="grid, n=2000, s=0, seed 20019" />
<testcase classname="blitz" name="grid, n=2000, s=1, seed 20100" />
<testcase classname="blitz" name="grid, n=2000, s=1, seed 20101" />
<testcase classname="blitz" name="grid, n=2000, s=1, seed 20102" />
<testcase classname="blitz" name="grid, n=2000, s=1, seed 20103" />
<testcase classname="blitz" name="grid, n=2000, s=1, seed 20104" />
<testcase classname="blitz" name="grid, n=2000, s=1, seed 20105" />
<testcase classname="blitz" name="grid, n=2000, s=1, seed 20106" />
<testcase classname="blitz" name="grid, n=2000, s=1, seed 20107" />
<testcase classname="blitz" name="grid, n=2000, s=1, seed 20108" />
<testcase classname="blitz" name="grid, n=2000, s=1, seed 20109" />
<testcase classname="blitz" name="grid, n=2000, s=1, seed 20110" />
<testcase classname="blitz" name="grid, n=2000, s=1, seed 20111" />
<testcase classname="blitz" name="grid, n=2000, s=1, seed 20112" />
<testcase classname="blitz" name="grid, n=2000, s=1, seed 20113" />
<testcase classname="blitz" name="grid, n=2000, s=1, seed 20114" />
<testcase classname="blitz" name="grid, n=2000, s=1, seed 20115" />
<testcase classname="blitz" name="grid, n=2000, s=1, seed 20116" />
<testcase classname="blitz" name="grid, n=2000, s=1, seed 20117" />
<testcase classname="blitz" name="grid, n=2000, s=1, seed 20118" />
<testcase classname="blitz" name="grid, n=2000, s=1, seed 20119" />
<testcase classname="blitz" name="grid, n=2000, s=2, seed 20200" />
<testcase classname="blitz" name="grid, n=2000, s=2, seed 20201" />
<testcase classname="blitz" name="grid, n=2000, s=2, seed 20202" />
<testcase classname="blitz" name="grid, n=2000, s=2, seed 20203" />
<testcase classname="blitz" name="grid, n=2000, s=2, seed 20204" />
<testcase classname="blitz" name="grid, n=2000, s=2, seed 20205" />
<testcase classname="blitz" name="grid, n=2000, s=2, seed 20206" />
<testcase classname="blitz" name="grid, n=2000, s=2, seed 20207" />
<testcase classname="blitz" name="grid, n=2000, s=2, seed 20208" />
<testcase classname="blitz" name="grid, n=2000, s=2, seed 20209" />
<testcase classname="blitz" name="grid, n=2000, s=2, seed 20210" />
<testcase classname="blitz" name="grid, n=2000, s=2, seed 20211" />
<testcase classname="blitz" name="grid, n=2000, s=2, seed 20212" />
<testcase classname="blitz" name="grid, n=2000, s=2, seed 20213" />
<testcase classname="blitz" name="grid, n=2000, s=2, seed 20214" />
<testcase classname="blitz" name="grid, n=2000, s=2, seed 20215" />
<testcase classname="blitz" name="grid, n=2000, s=2, seed 20216" />
<testcase classname="blitz" name="grid, n=2000, s=2, seed 20217" />
<testcase classname="blitz" name="grid, n=2000, s=2, seed 20218" />
<testcase classname="blitz" name="grid, n=2000, s=2, seed 20219" />
<testcase classname="blitz" name="grid, n=2000, s=3, seed 20300" />
<testcase classname="blitz" name="grid, n=2000, s=3, seed 20301" />
<testcase classname="blitz" name="grid, n=2000, s=3, seed 20302" />
<testcase classname="blitz" name="grid, n=2000, s=3, seed 20303" />
<testcase classname="blitz" name="grid, n=2000, s=3, seed 20304" />
<testcase classname="blitz" name="grid, n=2000, s=3, seed 20305" />
<testcase classname="blitz" name="grid, n=2000, s=3, seed 20306" />
<testcase classname="blitz" name="grid, n=2000, s=3, seed 20307" />
<testcase classname="blitz" name="grid, n=2000, s=3, seed 20308" />
<testcase classname="blitz" name="grid, n=2000, s=3, seed 20309" />
<testcase classname="blitz" name="grid, n=2000, s=3, seed 20310" />
<testcase classname="blitz" name="grid, n=2000, s=3, seed 20311" />
<testcase classname="blitz" name="grid, n=2000, s=3, seed 20312" />
<testcase classname="blitz" name="grid, n=2000, s=3, seed 20313" />
<testcase classname="blitz" name="grid, n=2000, s=3, seed 20314" />
<testcase classname="blitz" name="grid, n=2000, s=3, seed 20315" />
<testcase classname="blitz" name="grid, n=2000, s=3, seed 20316" />
<testcase classname="blitz" name="grid, n=2000, s=3, seed 20317" />
<testcase classname="blitz" name="grid, n=2000, s=3, seed 20318" />
<testcase classname="blitz" name="grid, n=2000, s=3, seed 20319" />
<testcase classname="blitz" name="grid, n=2000, s=4, seed 20400" />
<testcase classname="blitz" name="grid, n=2000, s=4, seed 20401" />
<testcase classname="blitz" name="grid, n=2000, s=4, seed 20402" />
<testcase classname="blitz" name="grid, n=2000, s=4, seed 20403" />
<testcase classname="blitz" name="grid, n=2000, s=4, seed 20404" />
<testcase classname="blitz" name="grid, n=2000, s=4, seed 20405" />
<testcase classname="blitz" name="grid, n=2000, s=4, seed 20406" />
<testcase classname="blitz" name="grid, n=2000, s=4, seed 20407" />
<testcase classname="blitz" name="grid, n=2000, s=4, seed 20408" />
<testcase classname="blitz" name="grid, n=2000, s=4, seed 20409" />
<testcase classname="blitz" name="grid, n=2000, s=4, seed 20410" />
<testcase classname="blitz" name="grid, n=2000, s=4, seed 20411" />
<testcase classname="blitz" name="grid, n=2000, s=4, seed 20412" />
<testcase classname="blitz" name="grid, n=2000, s=4, seed 20413" />
<testcase classname="blitz" name="grid, n=2000, s=4, seed 20414" />
<testcase classname="blitz" name="grid, n=2000, s=4, seed 20415" />
<testcase classname="blitz" name="grid, n=2000, s=4, seed 20416" />
<testcase classname="blitz" name="grid, n=2000, s=4, seed 20417" />
<testcase classname="blitz" name="grid, n=2000, s=4, seed 20418" />
<testcase classname="blitz" name="grid, n=2000, s=4, seed 20419" />
<testcase classname="blitz" name="grid, n=2000, s=5, seed 20500" />
<testcase classname="blitz" name="grid, n=2000, s=5, seed 20501" />
<testcase classname="blitz" name="grid, n=2000, s=5, seed 20502" />
<testcase classname="blitz" name="grid, n=2000, s=5, seed 20503" />
<testcase classname="blitz" name="grid, n=2000, s=5, seed 20504" />
<testcase classname="blitz" name="grid, n=2000, s=5, seed 20505" />
<testcase classname="blitz" name="grid, n=2000, s=5, seed 20506" />
<testcase classname="blitz" name="grid, n=2000, s=5, seed 20507" />
<testcase classname="blitz" name="grid, n=2000, s=5, seed 20508" />
<testcase classname="blitz" name="grid, n=2000, s=5, seed 20509" />
<testcase classname="blitz" name="grid, n=2000, s=5, seed 20510" />
<testcase classname="blitz" name="grid, n=2000, s=5, seed 20511" />
<testcase classname="blitz" name="grid, n=2000, s=5, seed 20512" />
<testcase classname="blitz" name="grid, n=2000, s=5, seed 20513" />
<testcase classname="blitz" name="grid, n=2000, s=5, seed 20514" />
<testcase classname="blitz" name="grid, n=2000, s=5, seed 20515" />
<testcase classname="blitz" name="grid, n=2000, s=5, seed 20516" />
<testcase classname="blitz" name="grid, n=2000, s=5, seed 20517" />
<testcase classname="blitz" name="grid, n=2000, s=5, seed 20518" />
<testcase classname="blitz" name="grid, n=2000, s=5, seed 20519" />
<testcase classname="blitz" name="grid, n=5000, s=0, seed 50000" />
<testcase classname="blitz" name="grid, n=5000, s=0, seed 50001" />
<testcase classname="blitz" name="grid, n=5000, s=0, seed 50002" />
<testcase classname="blitz" name="grid, n=5000, s=0, seed 50003" />
<testcase classname="blitz" name="grid, n=5000, s=0, seed 50004" />
<testcase classname="blitz" name="grid, n=5000, s=0, seed 50005" />
<testcase classname="blitz" name="grid, n=5000, s=0, seed 50006" />
<testcase classname="blitz" name="grid, n=5000, s=0, seed 50007" />
<testcase classname="blitz" name="grid, n=5000, s=0, seed 50008" />
<testcase classname="blitz" name="grid, n=5000, s=0, seed 50009" />
<testcase classname="blitz" name="grid, n=5000, s=1, seed 50100" />
<testcase classname="blitz" name="grid, n=5000, s=1, seed 50101" />
<testcase classname="blitz" name="grid, n=5000, s=1, seed 50102" />
<testcase classname="blitz" name="grid, n=5000, s=1, seed 50103" />
<testcase classname="blitz" name="grid, n=5000, s=1, seed 50104" />
<testcase classname="blitz" name="grid, n=5000, s=1, seed 50105" />
<testcase classname="blitz" name="grid, n=5000, s=1, seed 50106" />
<testcase classname="blitz" name="grid, n=5000, s=1, seed 50107" />
<testcase classname="blitz" name="grid, n=5000, s=1, seed 50108" />
<testcase classname="blitz" name="grid, n=5000, s=1, seed 50109" />
<testcase classname="blitz" name="grid, n=5000, s=2, seed 50200" />
<testcase classname="blitz" name="grid, n=5000, s=2, seed 50201" />
<testcase classname="blitz" name="grid, n=5000, s=2, seed 50202" />
<testcase classname="blitz" name="grid, n=5000, s=2, seed 50203" />
<testcase classname="blitz" name="grid, n=5000, s=2, seed 50204" />
<testcase classname="blitz" name="grid, n=5000, s=2, seed 50205" />
<testcase classname="blitz" name="grid, n=5000, s=2, seed 50206" />
<testcase classname="blitz" name="grid, n=5000, s=2, seed 50207" />
<testcase classname="blitz" name="grid, n=5000, s=2, seed 50208" />
<testcase classname="blitz" name="grid, n=5000, s=2, seed 50209" />
<testcase classname="blitz" name="grid, n=5000, s=3, seed 50300" />
<testcase classname="blitz" name="grid, n=5000, s=3, seed 50301" />
<testcase classname="blitz" name="grid, n=5000, s=3, seed 50302" />
<testcase classname="blitz" name="grid, n=5000, s=3, seed 50303" />
<testcase classname="blitz" name="grid, n=5000, s=3, seed 50304" />
<testcase classname="blitz" name="grid, n=5000, s=3, seed 50305" />
<testcase classname="blitz" name="grid, n=5000, s=3, seed 50306" />
<testcase classname="blitz" name="grid, n=5000, s=3, seed 50307" />
<testcase classname="blitz" name="grid, n=5000, s=3, seed 50308" />
<testcase classname="blitz" name="grid, n=5000, s=3, seed 50309" />
<testcase classname="blitz" name="grid, n=5000, s=4, seed 50400" />
<testcase classname="blitz" name="grid, n=5000, s=4, seed 50401" />
<testcase classname="blitz" name="grid, n=5000, s=4, seed 50402" />
<testcase classname="blitz" name="grid, n=5000, s=4, seed 50403" />
<testcase classname="blitz" name="grid, n=5000, s=4, seed 50404" />
<testcase classname="blitz" name="grid, n=5000, s=4, seed 50405" />
<testcase classname="blitz" name="grid, n=5000, s=4, seed 50406" />
<testcase classname="blitz" name="grid, n=5000, s=4, seed 50407" />
<testcase classname="blitz" name="grid, n=5000, s=4, seed 50408" />
<testcase classname="blitz" name="grid, n=5000, s=4, seed 50409" />
<testcase classname="blitz" name="grid, n=5000, s=5, seed 50500" />
<testcase classname="blitz" name="grid, n=5000, s=5, seed 50501" />
<testcase classname="blitz" name="grid, n=5000, s=5, seed 50502" />
<testcase classname="blitz" name="grid, n=5000, s=5, seed 50503" />
<testcase classname="blitz" name="grid, n=5000, s=5, seed 50504" />
<testcase classname="blitz" name="grid, n=5000, s=5, seed 50505" />
<testcase classname="blitz" name="grid, n=5000, s=5, seed 50506" />
<testcase classname="blitz" name="grid, n=5000, s=5, seed 50507" />
<testcase classname="blitz" name="grid, n=5000, s=5, seed 50508" />
<testcase classname="blitz" name="grid, n=5000, s=5, seed 50509" />
<testcase classname="blitz" name="grid, n=10000, s=0, seed 100000" />
<testcase classname="blitz" name="grid, n=10000, s=0, seed 100001" />
<testcase classname="blitz" name="grid, n=10000, s=0, seed 100002" />
<testcase classname="blitz" name="grid, n=10000, s=0, seed 100003" />
<testcase classname="blitz" name="grid, n=10000, s=0, seed 100004" />
<testcase classname="blitz" name="grid, n=10000, s=0, seed 100005" />
<testcase classname="blitz" name="grid, n=10000, s=1, seed 100100" />
<testcase classname="blitz" name="grid, n=10000, s=1, seed 100101" />
<testcase classname="blitz" name="grid, n=10000, s=1, seed 100102" />
<testcase classname="blitz" name="grid, n=10000, s=1, seed 100103" />
<testcase classname="blitz" name="grid, n=10000, s=1, seed 100104" />
<testcase classname="blitz" name="grid, n=10000, s=1, seed 100105" />
<testcase classname="blitz" name="grid, n=10000, s=2, seed 100200" />
<testcase classname="blitz" name="grid, n=10000, s=2, seed 100201" />
<testcase classname="blitz" name="grid, n=10000, s=2, seed 100202" />
<testcase classname="blitz" name="grid, n=10000, s=2, seed 100203" />
<testcase classname="blitz" name="grid, n=10000, s=2, seed 100204" />
<testcase classname="blitz" name="grid, n=10000, s=2, seed 100205" />
<testcase classname="blitz" name="grid, n=10000, s=3, seed 100300" />
<testcase classname="blitz" name="grid, n=10000, s=3, seed 100301" />
<testcase classname="blitz" name="grid, n=10000, s=3, seed 100302" />
<testcase classname="blitz" name="grid, n=10000, s=3, seed 100303" />
<testcase classname="blitz" name="grid, n=10000, s=3, seed 100304" />
<testcase classname="blitz" name="grid, n=10000, s=3, seed 100305" />
<testcase classname="blitz" name="grid, n=10000, s=4, seed 100400" />
<testcase classname="blitz" name="grid, n=10000, s=4, seed 100401" />
<testcase classname="blitz" name="grid, n=10000, s=4, seed 100402" />
<testcase classname="blitz" name="grid, n=10000, s=4, seed 100403" />
<testcase classname="blitz" name="grid, n=10000, s=4, seed 100404" />
<testcase classname="blitz" name="grid, n=10000, s=4, seed 100405" />
<testcase classname="blitz" name="grid, n=10000, s=5, seed 100500" />
<testcase classname="blitz" name="grid, n=10000, s=5, seed 100501" />
<testcase classname="blitz" name="grid, n=10000, s=5, seed 100502" />
<testcase classname="blitz" name="grid, n=10000, s=5, seed 100503" />
<testcase classname="blitz" name="grid, n=10000, s=5, seed 100504" />
<testcase classname="blitz" name="grid, n=10000, s=5, seed 100505" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1000" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1001" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1002" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1003" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1004" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1005" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1006" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1007" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1008" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1009" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1010" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1011" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1012" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1013" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1014" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1015" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1016" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1017" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1018" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1019" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1020" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1021" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1022" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1023" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1024" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1025" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1026" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1027" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1029" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1030" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1031" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1032" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1033" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1034" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1035" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1036" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1037" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1038" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1039" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1040" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1041" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1042" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1043" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1044" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1045" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1046" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1047" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1048" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1049" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1050" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1051" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1052" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1053" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1054" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1055" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1056" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1058" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1059" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1060" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1061" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1062" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1063" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1064" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1065" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1066" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1067" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1068" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1069" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1070" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1071" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1072" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1073" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1074" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1075" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1076" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1077" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1078" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1079" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1080" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1081" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1082" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1083" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1084" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1085" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1087" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1088" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1089" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1090" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1091" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1092" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1093" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1094" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1095" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1096" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1097" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1098" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1099" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1100" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1101" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1102" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1103" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1104" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1105" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1106" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1107" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1108" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1109" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1110" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1111" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1112" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1113" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1114" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1116" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1117" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1118" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1119" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1120" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1121" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1122" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1123" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1124" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1125" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1126" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1127" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1128" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1129" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1130" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1131" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1132" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1133" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1134" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1135" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1136" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1137" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1138" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1139" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1140" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1141" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1142" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1143" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1145" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1146" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1147" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1148" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1149" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1150" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1151" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1152" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1153" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1154" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1155" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1156" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1157" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1158" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1159" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1160" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1161" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1162" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1163" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1164" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1165" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1166" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1167" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1168" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1169" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1170" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1171" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1172" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1174" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1175" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1176" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1177" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1178" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1179" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1180" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1181" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1182" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1183" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1184" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1185" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1186" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1187" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1188" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1189" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1190" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1191" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1192" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1193" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1194" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1195" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1196" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1197" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1198" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1199" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1200" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1201" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1203" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1204" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1205" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1206" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1207" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1208" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1209" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1210" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1211" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1212" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1213" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1214" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1215" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1216" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1217" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1218" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1219" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1220" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1221" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1222" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1223" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1224" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1225" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1226" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1227" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1228" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1229" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1230" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1232" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1233" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1234" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1235" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1236" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1237" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1238" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1239" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1240" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1241" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1242" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1243" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1244" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1245" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1246" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1247" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1248" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1249" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1250" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1251" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1252" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1253" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1254" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1255" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1256" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1257" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1258" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1259" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1261" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1262" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1263" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1264" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1265" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1266" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1267" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1268" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1269" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1270" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1271" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1272" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1273" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1274" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1275" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1276" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1277" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1278" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1279" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1280" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1281" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1282" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1283" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1284" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1285" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1286" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1287" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1288" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1290" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1291" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1292" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1293" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1294" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1295" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1296" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1297" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1298" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1299" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1300" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1301" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1302" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1303" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1304" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1305" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1306" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1307" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1308" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1309" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1310" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1311" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1312" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1313" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1314" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1315" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1316" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1317" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1319" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1320" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1321" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1322" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1323" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1324" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1325" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1326" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1327" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1328" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1329" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1330" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1331" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1332" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1333" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1334" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1335" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1336" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1337" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1338" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1339" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1340" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1341" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1342" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1343" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1344" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1345" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1346" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1348" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1349" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1350" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1351" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1352" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1353" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1354" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1355" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1356" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1357" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1358" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1359" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1360" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1361" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1362" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1363" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1364" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1365" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1366" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1367" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1368" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1369" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1370" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1371" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1372" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1373" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1374" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1375" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1377" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1378" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1379" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1380" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1381" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1382" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1383" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1384" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1385" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1386" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1387" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1388" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1389" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1390" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1391" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1392" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1393" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1394" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1395" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1396" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1397" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1398" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1399" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1400" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1401" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1402" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1403" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1404" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1406" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1407" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1408" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1409" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1410" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1411" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1412" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1413" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1414" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1415" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1416" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1417" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1418" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1419" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1420" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1421" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1422" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1423" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1424" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1425" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1426" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1427" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1428" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1429" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1430" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1431" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1432" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1433" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1435" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1436" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1437" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1438" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1439" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1440" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1441" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1442" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1443" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1444" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1445" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1446" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1447" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1448" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1449" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1450" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1451" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1452" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1453" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1454" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1455" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1456" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1457" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1458" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1459" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1460" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1461" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1462" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1464" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1465" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1466" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1467" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1468" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1469" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1470" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1471" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1472" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1473" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1474" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1475" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1476" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1477" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1478" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1479" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1480" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1481" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1482" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1483" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1484" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1485" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1486" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1487" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1488" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1489" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1490" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1491" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1493" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1494" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1495" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1496" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1497" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1498" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1499" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1500" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1501" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1502" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1503" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1504" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1505" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1506" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1507" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1508" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1509" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1510" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1511" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1512" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1513" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1514" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1515" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1516" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1517" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1518" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1519" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1520" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1522" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1523" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1524" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1525" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1526" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1527" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1528" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1529" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1530" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1531" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1532" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1533" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1534" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1535" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1536" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1537" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1538" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1539" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1540" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1541" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1542" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1543" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1544" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1545" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1546" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1547" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1548" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1549" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1551" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1552" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1553" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1554" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1555" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1556" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1557" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1558" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1559" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1560" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1561" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1562" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1563" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1564" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1565" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1566" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1567" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1568" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1569" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1570" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1571" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1572" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1573" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1574" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1575" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1576" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1577" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1578" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1580" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1581" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1582" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1583" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1584" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1585" />
<testcase classname="blitz" name="options, n=400, s=4, seed 1586" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1587" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1588" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1589" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1590" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1591" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1592" />
<testcase classname="blitz" name="options, n=400, s=1, seed 1593" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1594" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1595" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1596" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1597" />
<testcase classname="blitz" name="options, n=150, s=5, seed 1598" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1599" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1600" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1601" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1602" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1603" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1604" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1605" />
<testcase classname="blitz" name="options, n=400, s=5, seed 1606" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1607" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1609" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1610" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1611" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1612" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1613" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1614" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1615" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1616" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1617" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1618" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1619" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1620" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1621" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1622" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1623" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1624" />
<testcase classname="blitz" name="options, n=40, s=5, seed 1625" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1626" />
<testcase classname="blitz" name="options, n=150, s=1, seed 1627" />
<testcase classname="blitz" name="options, n=150, s=2, seed 1628" />
<testcase classname="blitz" name="options, n=400, s=2, seed 1629" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1630" />
<testcase classname="blitz" name="options, n=400, s=3, seed 1631" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1632" />
<testcase classname="blitz" name="options, n=150, s=4, seed 1633" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1634" />
<testcase classname="blitz" name="options, n=40, s=8, seed 1635" />
<testcase classname="blitz" name="options, n=400, s=8, seed 1636" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1638" />
<testcase classname="blitz" name="options, n=40, s=3, seed 1639" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1640" />
<testcase classname="blitz" name="options, n=40, s=4, seed 1641" />
<testcase classname="blitz" name="options, n=150, s=3, seed 1642" />
<testcase classname="blitz" name="options, n=40, s=2, seed 1643" />
<testcase classname="blitz" name="options, n=40, s=1, seed 1644" />
<testcase classname="blitz" name="options, n=150, s=8, seed 1645" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2000" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2001" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2002" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2003" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2004" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2005" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2006" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2007" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2008" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2009" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2010" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2011" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2012" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2013" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2014" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2015" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2016" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2017" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2018" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2019" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2020" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2021" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2022" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2023" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2024" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2025" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2026" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2027" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2028" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2029" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2030" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2031" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2032" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2033" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2034" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2035" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2036" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2037" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2038" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2039" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2040" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2041" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2042" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2043" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2044" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2045" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2046" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2047" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2048" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2049" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2050" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2051" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2052" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2053" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2054" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2055" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2056" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2057" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2058" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2059" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2060" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2061" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2062" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2063" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2064" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2065" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2066" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2067" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2068" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2069" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2070" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2071" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2072" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2073" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2074" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2075" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2076" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2077" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2078" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2079" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2080" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2081" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2082" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2083" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2084" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2085" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2086" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2087" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2088" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2089" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2090" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2091" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2092" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2093" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2094" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2095" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2096" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2097" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2098" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2099" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2100" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2101" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2102" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2103" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2104" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2105" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2106" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2107" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2108" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2109" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2110" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2111" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2112" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2113" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2114" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2115" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2116" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2117" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2118" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2119" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2120" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2121" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2122" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2123" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2124" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2125" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2126" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2127" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2128" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2129" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2130" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2131" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2132" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2133" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2134" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2135" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2136" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2137" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2138" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2139" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2140" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2141" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2142" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2143" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2144" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2145" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2146" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2147" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2148" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2149" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2150" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2151" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2152" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2153" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2154" />
<testcase classname="blitz" name="columns, n=200, s=0, seed 2155" />
<testcase classname="blitz" name="columns, n=200, s=1, seed 2156" />
<testcase classname="blitz" name="columns, n=200, s=2, seed 2157" />
<testcase classname="blitz" name="columns, n=200, s=3, seed 2158" />
<testcase classname="blitz" name="columns, n=200, s=4, seed 2159" />
<testcase classname="blitz" name="tied z, n=100, s=1, seed 3000" />
<testcase classname="blitz" name="tied z, n=100, s=2, seed 3001" />
<testcase classname="blitz" name="tied z, n=100, s=3, seed 3002" />
<testcase classname="blitz" name="tied z, n=100, s=4, seed 3003" />
<testcase classname="blitz" name="tied z, n=100, s=5, seed 3004" />
<testcase classname="blitz" name="all tied, n=100, s=1, seed 3005" />
<testcase classname="blitz" name="all tied, n=100, s=2, seed 3006" />
<testcase classname="blitz" name="all tied, n=100, s=3, seed 3007" />
<testcase classname="blitz" name="all tied, n=100, s=4, seed 3008" />
<testcase classname="blitz" name="all tied, n=100, s=5, seed 3009" />
<testcase classname="blitz" name="two-valued, n=100, s=1, seed 3010" />
<testcase classname="blitz" name="two-valued, n=100, s=2, seed 3011" />
<testcase classname="blitz" name="two-valued, n=100, s=3, seed 3012" />
<testcase classname="blitz" name="two-valued, n=100, s=4, seed 3013" />
<testcase classname="blitz" name="two-valued, n=100, s=5, seed 3014" />
<testcase classname="blitz" name="tied z, n=300, s=1, seed 3015" />
<testcase classname="blitz" name="tied z, n=300, s=2, seed 3016" />
<testcase classname="blitz" name="tied z, n=300, s=3, seed 3017" />
<testcase classname="blitz" name="tied z, n=300, s=4, seed 3018" />
<testcase classname="blitz" name="tied z, n=300, s=5, seed 3019" />
<testcase classname="blitz" name="all tied, n=300, s=1, seed 3020" />
<testcase classname="blitz" name="all tied, n=300, s=2, seed 3021" />
<testcase classname="blitz" name="all tied, n=300, s=3, seed 3022" />
<testcase classname="blitz" name="all tied, n=300, s=4, seed 3023" />
<testcase classname="blitz" name="all tied, n=300, s=5, seed 3024" />
<testcase classname="blitz" name="two-valued, n=300, s=1, seed 3025">
<skipped message="documented exception: eigenvalues at rounding level choose the null law" />
</testcase>
<testcase classname="blitz" name="two-valued, n=300, s=2, seed 3026" />
<testcase classname="blitz" name="two-valued, n=300, s=3, seed 3027" />
<testcase classname="blitz" name="two-valued, n=300, s=4, seed 3028" />
<testcase classname="blitz" name="two-valued, n=300, s=5, seed 3029" />
<testcase classname="blitz" name="tied z, n=1000, s=1, seed 3030" />
<testcase classname="blitz" name="tied z, n=1000, s=2, seed 3031" />
<testcase classname="blitz" name="tied z, n=1000, s=3, seed 3032" />
<testcase classname="blitz" name="tied z, n=1000, s=4, seed 3033" />
<testcase classname="blitz" name="tied z, n=1000, s=5, seed 3034" />
<testcase classname="blitz" name="all tied, n=1000, s=1, seed 3035" />
<testcase classname="blitz" name="all tied, n=1000, s=2, seed 3036" />
<testcase classname="blitz" name="all tied, n=1000, s=3, seed 3037" />
<testcase classname="blitz" name="all tied, n=1000, s=4, seed 3038" />
<testcase classname="blitz" name="all tied, n=1000, s=5, seed 3039" />
<testcase classname="blitz" name="two-valued, n=1000, s=1, seed 3040" />
<testcase classname="blitz" name="two-valued, n=1000, s=2, seed 3041" />
<testcase classname="blitz" name="two-valued, n=1000, s=3, seed 3042" />
<testcase classname="blitz" name="two-valued, n=1000, s=4, seed 3043" />
<testcase classname="blitz" name="two-valued, n=1000, s=5, seed 3044" />
<testcase classname="blitz" name="tied z, n=100, s=1, seed 3045" />
<testcase classname="blitz" name="tied z, n=100, s=2, seed 3046" />
<testcase classname="blitz" name="tied z, n=100, s=3, seed 3047" />
<testcase classname="blitz" name="tied z, n=100, s=4, seed 3048" />
<testcase classname="blitz" name="tied z, n=100, s=5, seed 3049" />
<testcase classname="blitz" name="all tied, n=100, s=1, seed 3050" />
<testcase classname="blitz" name="all tied, n=100, s=2, seed 3051" />
<testcase classname="blitz" name="all tied, n=100, s=3, seed 3052" />
<testcase classname="blitz" name="all tied, n=100, s=4, seed 3053" />
<testcase classname="blitz" name="all tied, n=100, s=5, seed 3054" />
<testcase classname="blitz" name="two-valued, n=100, s=1, seed 3055">
<skipped message="documented exception: eigenvalues at rounding level choose the null law" />
</testcase>
<testcase classname="blitz" name="two-valued, n=100, s=2, seed 3056" />
<testcase classname="blitz" name="two-valued, n=100, s=3, seed 3057" />
<testcase classname="blitz" name="two-valued, n=100, s=4, seed 3058" />
<testcase classname="blitz" name="two-valued, n=100, s=5, seed 3059" />
<testcase classname="blitz" name="tied z, n=300, s=1, seed 3060" />
<testcase classname="blitz" name="tied z, n=300, s=2, seed 3061" />
<testcase classname="blitz" name="tied z, n=300, s=3, seed 3062" />
<testcase classname="blitz" name="tied z, n=300, s=4, seed 3063" />
<testcase classname="blitz" name="tied z, n=300, s=5, seed 3064" />
<testcase classname="blitz" name="all tied, n=300, s=1, seed 3065" />
<testcase classname="blitz" name="all tied, n=300, s=2, seed 3066" />
<testcase classname="blitz" name="all tied, n=300, s=3, seed 3067" />
<testcase classname="blitz" name="all tied, n=300, s=4, seed 3068" />
<testcase classname="blitz" name="all tied, n=300, s=5, seed 3069" />
<testcase classname="blitz" name="two-valued, n=300, s=1, seed 3070" />
<testcase classname="blitz" name="two-valued, n=300, s=2, seed 3071" />
<testcase classname="blitz" name="two-valued, n=300, s=3, seed 3072" />
<testcase classname="blitz" name="two-valued, n=300, s=4, seed 3073" />
<testcase classname="blitz" name="two-valued, n=300, s=5, seed 3074" />
<testcase classname="blitz" name="tied z, n=1000, s=1, seed 3075" />
<testcase classname="blitz" name="tied z, n=1000, s=2, seed 3076" />
<testcase classname="blitz" name="tied z, n=1000, s=3, seed 3077" />
<testcase classname="blitz" name="tied z, n=1000, s=4, seed 3078" />
<testcase classname="blitz" name="tied z, n=1000, s=5, seed 3079" />
<testcase classname="blitz" name="all tied, n=1000, s=1, seed 3080" />
<testcase classname="blitz" name="all tied, n=1000, s=2, seed 3081" />
<testcase classname="blitz" name="all tied, n=1000, s=3, seed 3082" />
<testcase classname="blitz" name="all tied, n=1000, s=4, seed 3083" />
<testcase classname="blitz" name="all tied, n=1000, s=5, seed 3084" />
<testcase classname="blitz" name="two-valued, n=1000, s=1, seed 3085" />
<testcase classname="blitz" name="two-valued, n=1000, s=2, seed 3086" />
<testcase classname="blitz" name="two-valued, n=1000, s=3, seed 3087" />
<testcase classname="blitz" name="two-valued, n=1000, s=4, seed 3088" />
<testcase classname="blitz" name="two-valued, n=1000, s=5, seed 3089" />
<testcase classname="blitz" name="tied z, n=100, s=1, seed 3090" />
<testcase classname="blitz" name="tied z, n=100, s=2, seed 3091" />
<testcase classname="blitz" name="tied z, n=100, s=3, seed 3092" />
<testcase classname="blitz" name="tied z, n=100, s=4, seed 3093" />
<testcase classname="blitz" name="tied z, n=100, s=5, seed 3094" />
<testcase classname="blitz" name="all tied, n=100, s=1, seed 3095" />
<testcase classname="blitz" name="all tied, n=100, s=2, seed 3096" />
<testcase classname="blitz" name="all tied, n=100, s=3, seed 3097" />
<testcase classname="blitz" name="all tied, n=100, s=4, seed 3098" />
<testcase classname="blitz" name="all tied, n=100, s=5, seed 3099" />
<testcase classname="blitz" name="two-valued, n=100, s=1, seed 3100" />
<testcase classname="blitz" name="two-valued, n=100, s=2, seed 3101" />
<testcase classname="blitz" name="two-valued, n=100, s=3, seed 3102" />
<testcase classname="blitz" name="two-valued, n=100, s=4, seed 3103" />
<testcase classname="blitz" name="two-valued, n=100, s=5, seed 3104" />
<testcase classname="blitz" name="tied z, n=300, s=1, seed 3105" />
<testcase classname="blitz" name="tied z, n=300, s=2, seed 3106" />
<testcase classname="blitz" name="tied z, n=300, s=3, seed 3107" />
<testcase classname="blitz" name="tied z, n=300, s=4, seed 3108" />
<testcase classname="blitz" name="tied z, n=300, s=5, seed 3109" />
<testcase classname="blitz" name="all tied, n=300, s=1, seed 3110" />
<testcase classname="blitz" name="all tied, n=300, s=2, seed 3111" />
<testcase classname="blitz" name="all tied, n=300, s=3, seed 3112" />
<testcase classname="blitz" name="all tied, n=300, s=4, seed 3113" />
<testcase classname="blitz" name="all tied, n=300, s=5, seed 3114" />
<testcase classname="blitz" name="two-valued, n=300, s=1, seed 3115">
<skipped message="documented exception: eigenvalues at rounding level choose the null law" />
</testcase>
<testcase classname="blitz" name="two-valued, n=300, s=2, seed 3116" />
<testcase classname="blitz" name="two-valued, n=300, s=3, seed 3117" />
<testcase classname="blitz" name="two-valued, n=300, s=4, seed 3118" />
<testcase classname="blitz" name="two-valued, n=300, s=5, seed 3119" />
<testcase classname="blitz" name="tied z, n=1000, s=1, seed 3120" />
<testcase classname="blitz" name="tied z, n=1000, s=2, seed 3121" />
<testcase classname="blitz" name="tied z, n=1000, s=3, seed 3122" />
<testcase classname="blitz" name="tied z, n=1000, s=4, seed 3123" />
<testcase classname="blitz" name="tied z, n=1000, s=5, seed 3124" />
<testcase classname="blitz" name="all tied, n=1000, s=1, seed 3125" />
<testcase classname="blitz" name="all tied, n=1000, s=2, seed 3126" />
<testcase classname="blitz" name="all tied, n=1000, s=3, seed 3127" />
<testcase classname="blitz" name="all tied, n=1000, s=4, seed 3128" />
<testcase classname="blitz" name="all tied, n=1000, s=5, seed 3129" />
<testcase classname="blitz" name="two-valued, n=1000, s=1, seed 3130" />
<testcase classname="blitz" name="two-valued, n=1000, s=2, seed 3131" />
<testcase classname="blitz" name="two-valued, n=1000, s=3, seed 3132" />
<testcase classname="blitz" name="two-valued, n=1000, s=4, seed 3133" />
<testcase classname="blitz" name="two-valued, n=1000, s=5, seed 3134" />
<testcase classname="blitz" name="tied z, n=100, s=1, seed 3135" />
<testcase classname="blitz" name="tied z, n=100, s=2, seed 3136" />
<testcase classname="blitz" name="tied z, n=100, s=3, seed 3137" />
<testcase classname="blitz" name="tied z, n=100, s=4, seed 3138" />
<testcase classname="blitz" name="tied z, n=100, s=5, seed 3139" />
<testcase classname="blitz" name="all tied, n=100, s=1, seed 3140" />
<testcase classname="blitz" name="all tied, n=100, s=2, seed 3141" />
<testcase classname="blitz" name="all tied, n=100, s=3, seed 3142" />
<testcase classname="blitz" name="all tied, n=100, s=4, seed 3143" />
<testcase classname="blitz" name="all tied, n=100, s=5, seed 3144" />
<testcase classname="blitz" name="two-valued, n=100, s=1, seed 3145" />
<testcase classname="blitz" name="two-valued, n=100, s=2, seed 3146" />
<testcase classname="blitz" name="two-valued, n=100, s=3, seed 3147" />
<testcase classname="blitz" name="two-valued, n=100, s=4, seed 3148" />
<testcase classname="blitz" name="two-valued, n=100, s=5, seed 3149" />
<testcase classname="blitz" name="tied z, n=300, s=1, seed 3150" />
<testcase classname="blitz" name="tied z, n=300, s=2, seed 3151" />
<testcase classname="blitz" name="tied z, n=300, s=3, seed 3152" />
<testcase classname="blitz" name="tied z, n=300, s=4, seed 3153" />
<testcase classname="blitz" name="tied z, n=300, s=5, seed 3154" />
<testcase classname="blitz" name="all tied, n=300, s=1, seed 3155" />
<testcase classname="blitz" name="all tied, n=300, s=2, seed 3156" />
<testcase classname="blitz" name="all tied, n=300, s=3, seed 3157" />
<testcase classname="blitz" name="all tied, n=300, s=4, seed 3158" />
<testcase classname="blitz" name="all tied, n=300, s=5, seed 3159" />
<testcase classname="blitz" name="two-valued, n=300, s=1, seed 3160" />
<testcase classname="blitz" name="two-valued, n=300, s=2, seed 3161" />
<testcase classname="blitz" name="two-valued, n=300, s=3, seed 3162" />
<testcase classname="blitz" name="two-valued, n=300, s=4, seed 3163" />
<testcase classname="blitz" name="two-valued, n=300, s=5, seed 3164" />
<testcase classname="blitz" name="tied z, n=1000, s=1, seed 3165" />
<testcase classname="blitz" name="tied z, n=1000, s=2, seed 3166" />
<testcase classname="blitz" name="tied z, n=1000, s=3, seed 3167" />
<testcase classname="blitz" name="tied z, n=1000, s=4, seed 3168" />
<testcase classname="blitz" name="tied z, n=1000, s=5, seed 3169" />
<testcase classname="blitz" name="all tied, n=1000, s=1, seed 3170" />
<testcase classname="blitz" name="all tied, n=1000, s=2, seed 3171" />
<testcase classname="blitz" name="all tied, n=1000, s=3, seed 3172" />
<testcase classname="blitz" name="all tied, n=1000, s=4, seed 3173" />
<testcase classname="blitz" name="all tied, n=1000, s=5, seed 3174" />
<testcase classname="blitz" name="two-valued, n=1000, s=1, seed 3175">
<skipped message="documented exception: eigenvalues at rounding level choose the null law" />
</testcase>
<testcase classname="blitz" name="two-valued, n=1000, s=2, seed 3176" />
<testcase classname="blitz" name="two-valued, n=1000, s=3, seed 3177" />
<testcase classname="blitz" name="two-valued, n=1000, s=4, seed 3178" />
<testcase classname="blitz" name="two-valued, n=1000, s=5, seed 3179" />
<testcase classname="blitz" name="tied z, n=100, s=1, seed 3180" />
<testcase classname="blitz" name="tied z, n=100, s=2, seed 3181" />
<testcase classname="blitz" name="tied z, n=100, s=3, seed 3182" />
<testcase classname="blitz" name="tied z, n=100, s=4, seed 3183" />
<testcase classname="blitz" name="tied z, n=100, s=5, seed 3184" />
<testcase classname="blitz" name="all tied, n=100, s=1, seed 3185" />
<testcase classname="blitz" name="all tied, n=100, s=2, seed 3186" />
<testcase classname="blitz" name="all tied, n=100, s=3, seed 3187" />
<testcase classname="blitz" name="all tied, n=100, s=4, seed 3188" />
<testcase classname="blitz" name="all tied, n=100, s=5, seed 3189" />
<testcase classname="blitz" name="two-valued, n=100, s=1, seed 3190" />
<testcase classname="blitz" name="two-valued, n=100, s=2, seed 3191" />
<testcase classname="blitz" name="two-valued, n=100, s=3, seed 3192" />
<testcase classname="blitz" name="two-valued, n=100, s=4, seed 3193" />
<testcase classname="blitz" name="two-valued, n=100, s=5, seed 3194" />
<testcase classname="blitz" name="tied z, n=300, s=1, seed 3195" />
<testcase classname="blitz" name="tied z, n=300, s=2, seed 3196" />
<testcase classname="blitz" name="tied z, n=300, s=3, seed 3197" />
<testcase classname="blitz" name="tied z, n=300, s=4, seed 3198" />
<testcase classname="blitz" name="tied z, n=300, s=5, seed 3199" />
<testcase classname="blitz" name="all tied, n=300, s=1, seed 3200" />
<testcase classname="blitz" name="all tied, n=300, s=2, seed 3201" />
<testcase classname="blitz" name="all tied, n=300, s=3, seed 3202" />
<testcase classname="blitz" name="all tied, n=300, s=4, seed 3203" />
<testcase classname="blitz" name="all tied, n=300, s=5, seed 3204" />
<testcase classname="blitz" name="two-valued, n=300, s=1, seed 3205" />
<testcase classname="blitz" name="two-valued, n=300, s=2, seed 3206" />
<testcase classname="blitz" name="two-valued, n=300, s=3, seed 3207" />
<testcase classname="blitz" name="two-valued, n=300, s=4, seed 3208" />
<testcase classname="blitz" name="two-valued, n=300, s=5, seed 3209" />
<testcase classname="blitz" name="tied z, n=1000, s=1, seed 3210" />
<testcase classname="blitz" name="tied z, n=1000, s=2, seed 3211" />
<testcase classname="blitz" name="tied z, n=1000, s=3, seed 3212" />
<testcase classname="blitz" name="tied z, n=1000, s=4, seed 3213" />
<testcase classname="blitz" name="tied z, n=1000, s=5, seed 3214" />
<testcase classname="blitz" name="all tied, n=1000, s=1, seed 3215" />
<testcase classname="blitz" name="all tied, n=1000, s=2, seed 3216" />
<testcase classname="blitz" name="all tied, n=1000, s=3, seed 3217" />
<testcase classname="blitz" name="all tied, n=1000, s=4, seed 3218" />
<testcase classname="blitz" name="all tied, n=1000, s=5, seed 3219" />
<testcase classname="blitz" name="two-valued, n=1000, s=1, seed 3220" />
<testcase classname="blitz" name="two-valued, n=1000, s=2, seed 3221" />
<testcase classname="blitz" name="two-valued, n=1000, s=3, seed 3222" />
<testcase classname="blitz" name="two-valued, n=1000, s=4, seed 3223" />
<testcase classname="blitz" name="two-valued, n=1000, s=5, seed 3224" />
<testcase classname="blitz" name="tied z, n=100, s=1, seed 3225" />
<testcase classname="blitz" name="tied z, n=100, s=2, seed 3226" />
<testcase classname="blitz" name="tied z, n=100, s=3, seed 3227" />
<testcase classname="blitz" name="tied z, n=100, s=4, seed 3228" />
<testcase classname="blitz" name="tied z, n=100, s=5, seed 3229" />
<testcase classname="blitz" name="all tied, n=100, s=1, seed 3230" />
<testcase classname="blitz" name="all tied, n=100, s=2, seed 3231" />
<testcase classname="blitz" name="all tied, n=100, s=3, seed 3232" />
<testcase classname="blitz" name="all tied, n=100, s=4, seed 3233" />
<testcase classname="blitz" name="all tied, n=100, s=5, seed 3234" />
<testcase classname="blitz" name="two-valued, n=100, s=1, seed 3235" />
<testcase classname="blitz" name="two-valued, n=100, s=2, seed 3236" />
<testcase classname="blitz" name="two-valued, n=100, s=3, seed 3237" />
<testcase classname="blitz" name="two-valued, n=100, s=4, seed 3238" />
<testcase classname="blitz" name="two-valued, n=100, s=5, seed 3239" />
<testcase classname="blitz" name="tied z, n=300, s=1, seed 3240" />
<testcase classname="blitz" name="tied z, n=300, s=2, seed 3241" />
<testcase classname="blitz" name="tied z, n=300, s=3, seed 3242" />
<testcase classname="blitz" name="tied z, n=300, s=4, seed 3243" />
<testcase classname="blitz" name="tied z, n=300, s=5, seed 3244" />
<testcase classname="blitz" name="all tied, n=300, s=1, seed 3245" />
<testcase classname="blitz" name="all tied, n=300, s=2, seed 3246" />
<testcase classname="blitz" name="all tied, n=300, s=3, seed 3247" />
<testcase classname="blitz" name="all tied, n=300, s=4, seed 3248" />
<testcase classname="blitz" name="all tied, n=300, s=5, seed 3249" />
<testcase classname="blitz" name="two-valued, n=300, s=1, seed 3250" />
<testcase classname="blitz" name="two-valued, n=300, s=2, seed 3251" />
<testcase classname="blitz" name="two-valued, n=300, s=3, seed 3252" />
<testcase classname="blitz" name="two-valued, n=300, s=4, seed 3253" />
<testcase classname="blitz" name="two-valued, n=300, s=5, seed 3254" />
<testcase classname="blitz" name="tied z, n=1000, s=1, seed 3255" />
<testcase classname="blitz" name="tied z, n=1000, s=2, seed 3256" />
<testcase classname="blitz" name="tied z, n=1000, s=3, seed 3257" />
<testcase classname="blitz" name="tied z, n=1000, s=4, seed 3258" />
<testcase classname="blitz" name="tied z, n=1000, s=5, seed 3259" />
<testcase classname="blitz" name="all tied, n=1000, s=1, seed 3260" />
<testcase classname="blitz" name="all tied, n=1000, s=2, seed 3261" />
<testcase classname="blitz" name="all tied, n=1000, s=3, seed 3262" />
<testcase classname="blitz" name="all tied, n=1000, s=4, seed 3263" />
<testcase classname="blitz" name="all tied, n=1000, s=5, seed 3264" />
<testcase classname="blitz" name="two-valued, n=1000, s=1, seed 3265" />
<testcase classname="blitz" name="two-valued, n=1000, s=2, seed 3266" />
<testcase classname="blitz" name="two-valued, n=1000, s=3, seed 3267" />
<testcase classname="blitz" name="two-valued, n=1000, s=4, seed 3268" />
<testcase classname="blitz" name="two-valued, n=1000, s=5, seed 3269" />
<testcase classname="blitz" name="tied z, n=100, s=1, seed 3270" />
<testcase classname="blitz" name="tied z, n=100, s=2, seed 3271" />
<testcase classname="blitz" name="tied z, n=100, s=3, seed 3272" />
<testcase classname="blitz" name="tied z, n=100, s=4, seed 3273" />
<testcase classname="blitz" name="tied z, n=100, s=5, seed 3274" />
<testcase classname="blitz" name="all tied, n=100, s=1, seed 3275" />
<testcase classname="blitz" name="all tied, n=100, s=2, seed 3276" />
<testcase classname="blitz" name="all tied, n=100, s=3, seed 3277" />
<testcase classname="blitz" name="all tied, n=100, s=4, seed 3278" />
<testcase classname="blitz" name="all tied, n=100, s=5, seed 3279" />
<testcase classname="blitz" name="two-valued, n=100, s=1, seed 3280" />
<testcase classname="blitz" name="two-valued, n=100, s=2, seed 3281">
<skipped message="documented exception: eigenvalues at rounding level choose the null law" />
</testcase>
<testcase classname="blitz" name="two-valued, n=100, s=3, seed 3282" />
<testcase classname="blitz" name="two-valued, n=100, s=4, seed 3283" />
<testcase classname="blitz" name="two-valued, n=100, s=5, seed 3284" />
<testcase classname="blitz" name="tied z, n=300, s=1, seed 3285" />
<testcase classname="blitz" name="tied z, n=300, s=2, seed 3286" />
<testcase classname="blitz" name="tied z, n=300, s=3, seed 3287" />
<testcase classname="blitz" name="tied z, n=300, s=4, seed 3288" />
<testcase classname="blitz" name="tied z, n=300, s=5, seed 3289" />
<testcase classname="blitz" name="all tied, n=300, s=1, seed 3290" />
<testcase classname="blitz" name="all tied, n=300, s=2, seed 3291" />
<testcase classname="blitz" name="all tied, n=300, s=3, seed 3292" />
<testcase classname="blitz" name="all tied, n=300, s=4, seed 3293" />
<testcase classname="blitz" name="all tied, n=300, s=5, seed 3294" />
<testcase classname="blitz" name="two-valued, n=300, s=1, seed 3295" />
<testcase classname="blitz" name="two-valued, n=300, s=2, seed 3296" />
<testcase classname="blitz" name="two-valued, n=300, s=3, seed 3297" />
<testcase classname="blitz" name="two-valued, n=300, s=4, seed 3298" />
<testcase classname="blitz" name="two-valued, n=300, s=5, seed 3299" />
<testcase classname="blitz" name="tied z, n=1000, s=1, seed 3300" />
<testcase classname="blitz" name="tied z, n=1000, s=2, seed 3301" />
<testcase classname="blitz" name="tied z, n=1000, s=3, seed 3302" />
<testcase classname="blitz" name="tied z, n=1000, s=4, seed 3303" />
<testcase classname="blitz" name="tied z, n=1000, s=5, seed 3304" />
<testcase classname="blitz" name="all tied, n=1000, s=1, seed 3305" />
<testcase classname="blitz" name="all tied, n=1000, s=2, seed 3306" />
<testcase classname="blitz" name="all tied, n=1000, s=3, seed 3307" />
<testcase classname="blitz" name="all tied, n=1000, s=4, seed 3308" />
<testcase classname="blitz" name="all tied, n=1000, s=5, seed 3309" />
<testcase classname="blitz" name="two-valued, n=1000, s=1, seed 3310">
<skipped message="documented exception: eigenvalues at rounding level choose the null law" />
</testcase>
<testcase classname="blitz" name="two-valued, n=1000, s=2, seed 3311">
<skipped message="documented exception: eigenvalues at rounding level choose the null law" />
</testcase>
<testcase classname="blitz" name="two-valued, n=1000, s=3, seed 3312" />
<testcase classname="blitz" name="two-valued, n=1000, s=4, seed 3313" />
<testcase classname="blitz" name="two-valued, n=1000, s=5, seed 3314" />
<testcase classname="blitz" name="tied z, n=100, s=1, seed 3315" />
<testcase classname="blitz" name="tied z, n=100, s=2, seed 3316" />
<testcase classname="blitz" name="tied z, n=100, s=3, seed 3317" />
<testcase classname="blitz" name="tied z, n=100, s=4, seed 3318" />
<testcase classname="blitz" name="tied z, n=100, s=5, seed 3319" />
<testcase classname="blitz" name="all tied, n=100, s=1, seed 3320" />
<testcase classname="blitz" name="all tied, n=100, s=2, seed 3321" />
<testcase classname="blitz" name="all tied, n=100, s=3, seed 3322" />
<testcase classname="blitz" name="all tied, n=100, s=4, seed 3323" />
<testcase classname="blitz" name="all tied, n=100, s=5, seed 3324" />
<testcase classname="blitz" name="two-valued, n=100, s=1, seed 3325">
<skipped message="documented exception: eigenvalues at rounding level choose the null law" />
</testcase>
<testcase classname="blitz" name="two-valued, n=100, s=2, seed 3326" />
<testcase classname="blitz" name="two-valued, n=100, s=3, seed 3327" />
<testcase classname="blitz" name="two-valued, n=100, s=4, seed 3328" />
<testcase classname="blitz" name="two-valued, n=100, s=5, seed 3329" />
<testcase classname="blitz" name="tied z, n=300, s=1, seed 3330" />
<testcase classname="blitz" name="tied z, n=300, s=2, seed 3331" />
<testcase classname="blitz" name="tied z, n=300, s=3, seed 3332" />
<testcase classname="blitz" name="tied z, n=300, s=4, seed 3333" />
<testcase classname="blitz" name="tied z, n=300, s=5, seed 3334" />
<testcase classname="blitz" name="all tied, n=300, s=1, seed 3335" />
<testcase classname="blitz" name="all tied, n=300, s=2, seed 3336" />
<testcase classname="blitz" name="all tied, n=300, s=3, seed 3337" />
<testcase classname="blitz" name="all tied, n=300, s=4, seed 3338" />
<testcase classname="blitz" name="all tied, n=300, s=5, seed 3339" />
<testcase classname="blitz" name="two-valued, n=300, s=1, seed 3340" />
<testcase classname="blitz" name="two-valued, n=300, s=2, seed 3341">
<skipped message="documented exception: eigenvalues at rounding level choose the null law" />
</testcase>
<testcase classname="blitz" name="two-valued, n=300, s=3, seed 3342" />
<testcase classname="blitz" name="two-valued, n=300, s=4, seed 3343" />
<testcase classname="blitz" name="two-valued, n=300, s=5, seed 3344" />
<testcase classname="blitz" name="tied z, n=1000, s=1, seed 3345" />
<testcase classname="blitz" name="tied z, n=1000, s=2, seed 3346" />
<testcase classname="blitz" name="tied z, n=1000, s=3, seed 3347" />
<testcase classname="blitz" name="tied z, n=1000, s=4, seed 3348" />
<testcase classname="blitz" name="tied z, n=1000, s=5, seed 3349" />
<testcase classname="blitz" name="all tied, n=1000, s=1, seed 3350" />
<testcase classname="blitz" name="all tied, n=1000, s=2, seed 3351" />
<testcase classname="blitz" name="all tied, n=1000, s=3, seed 3352" />
<testcase classname="blitz" name="all tied, n=1000, s=4, seed 3353" />
<testcase classname="blitz" name="all tied, n=1000, s=5, seed 3354" />
<testcase classname="blitz" name="two-valued, n=1000, s=1, seed 3355">
<skipped message="documented exception: eigenvalues at rounding level choose the null law" />
</testcase>
<testcase classname="blitz" name="two-valued, n=1000, s=2, seed 3356" />
<testcase classname="blitz" name="two-valued, n=1000, s=3, seed 3357" />
<testcase classname="blitz" name="two-valued, n=1000, s=4, seed 3358" />
<testcase classname="blitz" name="two-valued, n=1000, s=5, seed 3359" />
<testcase classname="blitz" name="tied z, n=100, s=1, seed 3360" />
<testcase classname="blitz" name="tied z, n=100, s=2, seed 3361" />
<testcase classname="blitz" name="tied z, n=100, s=3, seed 3362" />
<testcase classname="blitz" name="tied z, n=100, s=4, seed 3363" />
<testcase classname="blitz" name="tied z, n=100, s=5, seed 3364" />
<testcase classname="blitz" name="all tied, n=100, s=1, seed 3365" />
<testcase classname="blitz" name="all tied, n=100, s=2, seed 3366" />
<testcase classname="blitz" name="all tied, n=100, s=3, seed 3367" />
<testcase classname="blitz" name="all tied, n=100, s=4, seed 3368" />
<testcase classname="blitz" name="all tied, n=100, s=5, seed 3369" />
<testcase classname="blitz" name="two-valued, n=100, s=1, seed 3370" />
<testcase classname="blitz" name="two-valued, n=100, s=2, seed 3371" />
<testcase classname="blitz" name="two-valued, n=100, s=3, seed 3372" />
<testcase classname="blitz" name="two-valued, n=100, s=4, seed 3373" />
<testcase classname="blitz" name="two-valued, n=100, s=5, seed 3374" />
<testcase classname="blitz" name="tied z, n=300, s=1, seed 3375" />
<testcase classname="blitz" name="tied z, n=300, s=2, seed 3376" />
<testcase classname="blitz" name="tied z, n=300, s=3, seed 3377" />
<testcase classname="blitz" name="tied z, n=300, s=4, seed 3378" />
<testcase classname="blitz" name="tied z, n=300, s=5, seed 3379" />
<testcase classname="blitz" name="all tied, n=300, s=1, seed 3380" />
<testcase classname="blitz" name="all tied, n=300, s=2, seed 3381" />
<testcase classname="blitz" name="all tied, n=300, s=3, seed 3382" />
<testcase classname="blitz" name="all tied, n=300, s=4, seed 3383" />
<testcase classname="blitz" name="all tied, n=300, s=5, seed 3384" />
<testcase classname="blitz" name="two-valued, n=300, s=1, seed 3385">
<skipped message="documented exception: eigenvalues at rounding level choose the null law" />
</testcase>
<testcase classname="blitz" name="two-valued, n=300, s=2, seed 3386" />
<testcase classname="blitz" name="two-valued, n=300, s=3, seed 3387" />
<testcase classname="blitz" name="two-valued, n=300, s=4, seed 3388" />
<testcase classname="blitz" name="two-valued, n=300, s=5, seed 3389" />
<testcase classname="blitz" name="tied z, n=1000, s=1, seed 3390" />
<testcase classname="blitz" name="tied z, n=1000, s=2, seed 3391" />
<testcase classname="blitz" name="tied z, n=1000, s=3, seed 3392" />
<testcase classname="blitz" name="tied z, n=1000, s=4, seed 3393" />
<testcase classname="blitz" name="tied z, n=1000, s=5, seed 3394" />
<testcase classname="blitz" name="all tied, n=1000, s=1, seed 3395" />
<testcase classname="blitz" name="all tied, n=1000, s=2, seed 3396" />
<testcase classname="blitz" name="all tied, n=1000, s=3, seed 3397" />
<testcase classname="blitz" name="all tied, n=1000, s=4, seed 3398" />
<testcase classname="blitz" name="all tied, n=1000, s=5, seed 3399" />
<testcase classname="blitz" name="two-valued, n=1000, s=1, seed 3400" />
<testcase classname="blitz" name="two-valued, n=1000, s=2, seed 3401" />
<testcase classname="blitz" name="two-valued, n=1000, s=3, seed 3402" />
<testcase classname="blitz" name="two-valued, n=1000, s=4, seed 3403" />
<testcase classname="blitz" name="two-valued, n=1000, s=5, seed 3404" />
<testcase classname="blitz" name="tied z, n=100, s=1, seed 3405" />
<testcase classname="blitz" name="tied z, n=100, s=2, seed 3406" />
<testcase classname="blitz" name="tied z, n=100, s=3, seed 3407" />
<testcase classname="blitz" name="tied z, n=100, s=4, seed 3408" />
<testcase classname="blitz" name="tied z, n=100, s=5, seed 3409" />
<testcase classname="blitz" name="all tied, n=100, s=1, seed 3410" />
<testcase classname="blitz" name="all tied, n=100, s=2, seed 3411" />
<testcase classname="blitz" name="all tied, n=100, s=3, seed 3412" />
<testcase classname="blitz" name="all tied, n=100, s=4, seed 3413" />
<testcase classname="blitz" name="all tied, n=100, s=5, seed 3414" />
<testcase classname="blitz" name="two-valued, n=100, s=1, seed 3415">
<skipped message="documented exception: eigenvalues at rounding level choose the null law" />
</testcase>
<testcase classname="blitz" name="two-valued, n=100, s=2, seed 3416" />
<testcase classname="blitz" name="two-valued, n=100, s=3, seed 3417" />
<testcase classname="blitz" name="two-valued, n=100, s=4, seed 3418" />
<testcase classname="blitz" name="two-valued, n=100, s=5, seed 3419" />
<testcase classname="blitz" name="two-valued x, n=150, s=0, seed 4000" />
<testcase classname="blitz" name="two-valued x, n=150, s=1, seed 4001" />
<testcase classname="blitz" name="two-valued x, n=150, s=3, seed 4002" />
<testcase classname="blitz" name="constant z column, n=150, s=0, seed 4003" />
<testcase classname="blitz" name="constant z column, n=150, s=1, seed 4004" />
<testcase classname="blitz" name="constant z column, n=150, s=3, seed 4005" />
<testcase classname="blitz" name="repeated z column, n=150, s=0, seed 4006" />
<testcase classname="blitz" name="repeated z column, n=150, s=1, seed 4007" />
<testcase classname="blitz" name="repeated z column, n=150, s=3, seed 4008" />
<testcase classname="blitz" name="adjacent doubles, n=150, s=0, seed 4009" />
<testcase classname="blitz" name="adjacent doubles, n=150, s=1, seed 4010" />
<testcase classname="blitz" name="adjacent doubles, n=150, s=3, seed 4011" />
<testcase classname="blitz" name="tiny units, n=150, s=0, seed 4012" />
<testcase classname="blitz" name="tiny units, n=150, s=1, seed 4013" />
<testcase classname="blitz" name="tiny units, n=150, s=3, seed 4014" />
<testcase classname="blitz" name="large units, n=150, s=0, seed 4015" />
<testcase classname="blitz" name="large units, n=150, s=1, seed 4016" />
<testcase classname="blitz" name="large units, n=150, s=3, seed 4017" />
<testcase classname="blitz" name="z far from zero, n=150, s=0, seed 4018" />
<testcase classname="blitz" name="z far from zero, n=150, s=1, seed 4019" />
<testcase classname="blitz" name="z far from zero, n=150, s=3, seed 4020" />
<testcase classname="blitz" name="strong dependence, n=150, s=0, seed 4021" />
<testcase classname="blitz" name="strong dependence, n=150, s=1, seed 4022" />
<testcase classname="blitz" name="strong dependence, n=150, s=3, seed 4023" />
<testcase classname="blitz" name="constant x, n=150, s=0, seed 4024" />
<testcase classname="blitz" name="constant x, n=150, s=1, seed 4025">
<skipped message="documented exception: constant x or y" />
</testcase>
<testcase classname="blitz" name="constant x, n=150, s=3, seed 4026">
<skipped message="documented exception: constant x or y" />
</testcase>
<testcase classname="blitz" name="zero y, n=150, s=0, seed 4027" />
<testcase classname="blitz" name="zero y, n=150, s=1, seed 4028">
<skipped message="documented exception: constant x or y" />
</testcase>
<testcase classname="blitz" name="zero y, n=150, s=3, seed 4029">
<skipped message="documented exception: constant x or y" />
</testcase>
<testcase classname="blitz" name="two-valued x, n=150, s=0, seed 4030" />
<testcase classname="blitz" name="two-valued x, n=150, s=1, seed 4031" />
<testcase classname="blitz" name="two-valued x, n=150, s=3, seed 4032" />
<testcase classname="blitz" name="constant z column, n=150, s=0, seed 4033" />
<testcase classname="blitz" name="constant z column, n=150, s=1, seed 4034" />
<testcase classname="blitz" name="constant z column, n=150, s=3, seed 4035" />
<testcase classname="blitz" name="repeated z column, n=150, s=0, seed 4036" />
<testcase classname="blitz" name="repeated z column, n=150, s=1, seed 4037" />
<testcase classname="blitz" name="repeated z column, n=150, s=3, seed 4038" />
<testcase classname="blitz" name="adjacent doubles, n=150, s=0, seed 4039" />
<testcase classname="blitz" name="adjacent doubles, n=150, s=1, seed 4040" />
<testcase classname="blitz" name="adjacent doubles, n=150, s=3, seed 4041" />
<testcase classname="blitz" name="tiny units, n=150, s=0, seed 4042" />
<testcase classname="blitz" name="tiny units, n=150, s=1, seed 4043" />
<testcase classname="blitz" name="tiny units, n=150, s=3, seed 4044" />
<testcase classname="blitz" name="large units, n=150, s=0, seed 4045" />
<testcase classname="blitz" name="large units, n=150, s=1, seed 4046" />
<testcase classname="blitz" name="large units, n=150, s=3, seed 4047" />
<testcase classname="blitz" name="z far from zero, n=150, s=0, seed 4048" />
<testcase classname="blitz" name="z far from zero, n=150, s=1, seed 4049" />
<testcase classname="blitz" name="z far from zero, n=150, s=3, seed 4050" />
<testcase classname="blitz" name="strong dependence, n=150, s=0, seed 4051" />
<testcase classname="blitz" name="strong dependence, n=150, s=1, seed 4052" />
<testcase classname="blitz" name="strong dependence, n=150, s=3, seed 4053" />
<testcase classname="blitz" name="constant x, n=150, s=0, seed 4054" />
<testcase classname="blitz" name="constant x, n=150, s=1, seed 4055">
<skipped message="documented exception: constant x or y" />
</testcase>
<testcase classname="blitz" name="constant x, n=150, s=3, seed 4056">
<skipped message="documented exception: constant x or y" />
</testcase>
<testcase classname="blitz" name="zero y, n=150, s=0, seed 4057" />
<testcase classname="blitz" name="zero y, n=150, s=1, seed 4058">
<skipped message="documented exception: constant x or y" />
</testcase>
<testcase classname="blitz" name="zero y, n=150, s=3, seed 4059">
<skipped message="documented exception: constant x or y" />
</testcase>
<testcase classname="blitz" name="two-valued x, n=150, s=0, seed 4060" />
<testcase classname="blitz" name="two-valued x, n=150, s=1, seed 4061" />
<testcase classname="blitz" name="two-valued x, n=150, s=3, seed 4062" />
<testcase classname="blitz" name="constant z column, n=150, s=0, seed 4063" />
<testcase classname="blitz" name="constant z column, n=150, s=1, seed 4064" />
<testcase classname="blitz" name="constant z column, n=150, s=3, seed 4065" />
<testcase classname="blitz" name="repeated z column, n=150, s=0, seed 4066" />
<testcase classname="blitz" name="repeated z column, n=150, s=1, seed 4067" />
<testcase classname="blitz" name="repeated z column, n=150, s=3, seed 4068" />
<testcase classname="blitz" name="adjacent doubles, n=150, s=0, seed 4069" />
<testcase classname="blitz" name="adjacent doubles, n=150, s=1, seed 4070" />
<testcase classname="blitz" name="adjacent doubles, n=150, s=3, seed 4071" />
<testcase classname="blitz" name="tiny units, n=150, s=0, seed 4072" />
<testcase classname="blitz" name="tiny units, n=150, s=1, seed 4073" />
<testcase classname="blitz" name="tiny units, n=150, s=3, seed 4074" />
<testcase classname="blitz" name="large units, n=150, s=0, seed 4075" />
<testcase classname="blitz" name="large units, n=150, s=1, seed 4076" />
<testcase classname="blitz" name="large units, n=150, s=3, seed 4077" />
<testcase classname="blitz" name="z far from zero, n=150, s=0, seed 4078" />
<testcase classname="blitz" name="z far from zero, n=150, s=1, seed 4079" />
<testcase classname="blitz" name="z far from zero, n=150, s=3, seed 4080" />
<testcase classname="blitz" name="strong dependence, n=150, s=0, seed 4081" />
<testcase classname="blitz" name="strong dependence, n=150, s=1, seed 4082" />
<testcase classname="blitz" name="strong dependence, n=150, s=3, seed 4083" />
<testcase classname="blitz" name="constant x, n=150, s=0, seed 4084" />
<testcase classname="blitz" name="constant x, n=150, s=1, seed 4085">
<skipped message="documented exception: constant x or y" />
</testcase>
<testcase classname="blitz" name="constant x, n=150, s=3, seed 4086">
<skipped message="documented exception: constant x or y" />
</testcase>
<testcase classname="blitz" name="zero y, n=150, s=0, seed 4087" />
<testcase classname="blitz" name="zero y, n=150, s=1, seed 4088">
<skipped message="documented exception: constant x or y" />
</testcase>
<testcase classname="blitz" name="zero y, n=150, s=3, seed 4089">
<skipped message="documented exception: constant x or y" />
</testcase>
<testcase classname="blitz" name="two-valued x, n=150, s=0, seed 4090" />
<testcase classname="blitz" name="two-valued x, n=150, s=1, seed 4091" />
<testcase classname="blitz" name="two-valued x, n=150, s=3, seed 4092" />
<testcase classname="blitz" name="constant z column, n=150, s=0, seed 4093" />
<testcase classname="blitz" name="constant z column, n=150, s=1, seed 4094" />
<testcase classname="blitz" name="constant z column, n=150, s=3, seed 4095" />
<testcase classname="blitz" name="repeated z column, n=150, s=0, seed 4096" />
<testcase classname="blitz" name="repeated z column, n=150, s=1, seed 4097" />
<testcase classname="blitz" name="repeated z column, n=150, s=3, seed 4098" />
<testcase classname="blitz" name="adjacent doubles, n=150, s=0, seed 4099" />
<testcase classname="blitz" name="adjacent doubles, n=150, s=1, seed 4100" />
<testcase classname="blitz" name="adjacent doubles, n=150, s=3, seed 4101" />
<testcase classname="blitz" name="tiny units, n=150, s=0, seed 4102" />
<testcase classname="blitz" name="tiny units, n=150, s=1, seed 4103" />
<testcase classname="blitz" name="tiny units, n=150, s=3, seed 4104" />
<testcase classname="blitz" name="large units, n=150, s=0, seed 4105" />
<testcase classname="blitz" name="large units, n=150, s=1, seed 4106" />
<testcase classname="blitz" name="large units, n=150, s=3, seed 4107" />
<testcase classname="blitz" name="z far from zero, n=150, s=0, seed 4108" />
<testcase classname="blitz" name="z far from zero, n=150, s=1, seed 4109" />
<testcase classname="blitz" name="z far from zero, n=150, s=3, seed 4110" />
<testcase classname="blitz" name="strong dependence, n=150, s=0, seed 4111" />
<testcase classname="blitz" name="strong dependence, n=150, s=1, seed 4112" />
<testcase classname="blitz" name="strong dependence, n=150, s=3, seed 4113" />
<testcase classname="blitz" name="constant x, n=150, s=0, seed 4114" />
<testcase classname="blitz" name="constant x, n=150, s=1, seed 4115">
<skipped message="documented exception: constant x or y" />
</testcase>
<testcase classname="blitz" name="constant x, n=150, s=3, seed 4116">
<skipped message="documented exception: constant x or y" />
</testcase>
<testcase classname="blitz" name="zero y, n=150, s=0, seed 4117" />
<testcase classname="blitz" name="zero y, n=150, s=1, seed 4118">
<skipped message="documented exception: constant x or y" />
</testcase>
<testcase classname="blitz" name="zero y, n=150, s=3, seed 4119">
<skipped message="documented exception: constant x or y" />
</testcase>
<testcase classname="blitz" name="few rows, n=2, s=0, seed 5000" />
<testcase classname="blitz" name="few rows, n=2, s=1, seed 5001" />
<testcase classname="blitz" name="few rows, n=2, s=2, seed 5002" />
<testcase classname="blitz" name="few rows, n=2, s=0, seed 5003" />
<testcase classname="blitz" name="few rows, n=2, s=1, seed 5004" />
<testcase classname="blitz" name="few rows, n=2, s=2, seed 5005">
<skipped message="documented exception: R raises an error when no row is out of bag" />
</testcase>
<testcase classname="blitz" name="few rows, n=2, s=0, seed 5006" />
<testcase classname="blitz" name="few rows, n=2, s=1, seed 5007" />
<testcase classname="blitz" name="few rows, n=2, s=2, seed 5008">
<skipped message="documented exception: R raises an error when no row is out of bag" />
</testcase>
<testcase classname="blitz" name="few rows, n=3, s=0, seed 5009" />
<testcase classname="blitz" name="few rows, n=3, s=1, seed 5010" />
<testcase classname="blitz" name="few rows, n=3, s=2, seed 5011" />
<testcase classname="blitz" name="few rows, n=3, s=0, seed 5012" />
<testcase classname="blitz" name="few rows, n=3, s=1, seed 5013">
<skipped message="documented exception: R raises an error when no row is out of bag" />
</testcase>
<testcase classname="blitz" name="few rows, n=3, s=2, seed 5014" />
<testcase classname="blitz" name="few rows, n=4, s=0, seed 5015" />
<testcase classname="blitz" name="few rows, n=4, s=1, seed 5016" />
<testcase classname="blitz" name="few rows, n=4, s=2, seed 5017" />
<testcase classname="blitz" name="few rows, n=5, s=0, seed 5018" />
<testcase classname="blitz" name="few rows, n=5, s=1, seed 5019" />
<testcase classname="blitz" name="few rows, n=5, s=2, seed 5020" />
<testcase classname="blitz" name="few rows, n=8, s=0, seed 5021" />
<testcase classname="blitz" name="few rows, n=8, s=1, seed 5022" />
<testcase classname="blitz" name="few rows, n=8, s=2, seed 5023" />
<testcase classname="blitz" name="few rows, n=12, s=0, seed 5024" />
<testcase classname="blitz" name="few rows, n=12, s=1, seed 5025" />
<testcase classname="blitz" name="few rows, n=12, s=2, seed 5026" />
<testcase classname="blitz" name="few rows, n=20, s=0, seed 5027" />
<testcase classname="blitz" name="few rows, n=20, s=1, seed 5028" />
<testcase classname="blitz" name="few rows, n=20, s=2, seed 5029" />
<testcase classname="blitz" name="balanced, n=64, s=0, seed 6000" />
<testcase classname="blitz" name="balanced, n=320, s=0, seed 6001">
<skipped message="documented exception: R raises an error on a statistic of 0" />
</testcase>
<testcase classname="blitz" name="balanced, n=1024, s=0, seed 6002" />
<testcase classname="blitz" name="balanced, n=4096, s=0, seed 6003" />
<testcase classname="blitz" name="balanced, n=64, s=0, seed 6004" />
<testcase classname="blitz" name="balanced, n=320, s=0, seed 6005" />
<testcase classname="blitz" name="balanced, n=1024, s=0, seed 6006" />
<testcase classname="blitz" name="balanced, n=4096, s=0, seed 6007" />
<testcase classname="blitz" name="balanced, n=64, s=0, seed 6008" />
<testcase classname="blitz" name="balanced, n=320, s=0, seed 6009" />
<testcase classname="blitz" name="balanced, n=1024, s=0, seed 6010" />
<testcase classname="blitz" name="balanced, n=4096, s=0, seed 6011" />
<testcase classname="blitz" name="balanced, n=64, s=0, seed 6012" />
<testcase classname="blitz" name="balanced, n=320, s=0, seed 6013" />
<testcase classname="blitz" name="balanced, n=1024, s=0, seed 6014" />
<testcase classname="blitz" name="balanced, n=4096, s=0, seed 6015" />
<testcase classname="blitz" name="balanced, n=64, s=0, seed 6016" />
<testcase classname="blitz" name="balanced, n=320, s=0, seed 6017" />
<testcase classname="blitz" name="balanced, n=1024, s=0, seed 6018" />
<testcase classname="blitz" name="balanced, n=4096, s=0, seed 6019" />
<testcase classname="blitz" name="balanced, n=64, s=0, seed 6020" />
<testcase classname="blitz" name="balanced, n=320, s=0, seed 6021" />
<testcase classname="blitz" name="balanced, n=1024, s=0, seed 6022" />
<testcase classname="blitz" name="balanced, n=4096, s=0, seed 6023" />
<testcase classname="blitz" name="balanced, n=64, s=0, seed 6024" />
<testcase classname="blitz" name="balanced, n=320, s=0, seed 6025" />
<testcase classname="blitz" name="balanced, n=1024, s=0, seed 6026" />
<testcase classname="blitz" name="balanced, n=4096, s=0, seed 6027" />
<testcase classname="blitz" name="balanced, n=64, s=0, seed 6028" />
<testcase classname="blitz" name="balanced, n=320, s=0, seed 6029" />
<testcase classname="blitz" name="balanced, n=1024, s=0, seed 6030" />
<testcase classname="blitz" name="balanced, n=4096, s=0, seed 6031" />
<testcase classname="blitz" name="balanced, n=64, s=0, seed 6032" />
<testcase classname="blitz" name="balanced, n=320, s=0, seed 6033" />
<testcase classname="blitz" name="balanced, n=1024, s=0, seed 6034" />
<testcase classname="blitz" name="balanced, n=4096, s=0, seed 6035" />
<testcase classname="blitz" name="balanced, n=64, s=0, seed 6036" />
<testcase classname="blitz" name="balanced, n=320, s=0, seed 6037" />
<testcase classname="blitz" name="balanced, n=1024, s=0, seed 6038" />
<testcase classname="blitz" name="balanced, n=4096, s=0, seed 6039" />
<testcase classname="blitz" name="balanced, n=64, s=0, seed 6040" />
<testcase classname="blitz" name="balanced, n=320, s=0, seed 6041" />
<testcase classname="blitz" name="balanced, n=1024, s=0, seed 6042" />
<testcase classname="blitz" name="balanced, n=4096, s=0, seed 6043" />
<testcase classname="blitz" name="balanced, n=64, s=0, seed 6044" />
<testcase classname="blitz" name="balanced, n=320, s=0, seed 6045" />
<testcase classname="blitz" name="balanced, n=1024, s=0, seed 6046" />
<testcase classname="blitz" name="balanced, n=4096, s=0, seed 6047" />
<testcase classname="blitz" name="extreme seed, n=100, s=2, seed 0" />
<testcase classname="blitz" name="extreme seed, n=100, s=2, seed -7" />
<testcase classname="blitz" name="extreme seed, n=100, s=2, seed -2147483645" />
<testcase classname="blitz" name="extreme seed, n=100, s=2, seed 2147413647" />
<testcase classname="blitz" name="raw units, n=64, s=1, seed 7000" />
<testcase classname="blitz" name="raw units, n=64, s=2, seed 7001" />
<testcase classname="blitz" name="raw units, n=64, s=3, seed 7002" />
<testcase classname="blitz" name="raw units, n=64, s=4, seed 7003" />
<testcase classname="blitz" name="raw units, n=64, s=5, seed 7004" />
<testcase classname="blitz" name="raw units, n=64, s=6, seed 7005">
<skipped message="documented exception: pseudo-inverse of more than 25 terms" />
</testcase>
<testcase classname="blitz" name="raw units, n=64, s=1, seed 7006" />
<testcase classname="blitz" name="raw units, n=64, s=2, seed 7007" />
<testcase classname="blitz" name="raw units, n=64, s=3, seed 7008" />
<testcase classname="blitz" name="raw units, n=64, s=2, seed 7009" />
<testcase classname="blitz" name="raw units, n=64, s=4, seed 7010" />
<testcase classname="blitz" name="raw units, n=64, s=6, seed 7011" />
<testcase classname="blitz" name="raw design, n=64, s=1, seed 7012" />
<testcase classname="blitz" name="raw design, n=64, s=2, seed 7013" />
<testcase classname="blitz" name="raw design, n=64, s=3, seed 7014" />
<testcase classname="blitz" name="raw design, n=64, s=4, seed 7015" />
<testcase classname="blitz" name="raw design, n=64, s=5, seed 7016" />
<testcase classname="blitz" name="raw design, n=64, s=6, seed 7017">
<skipped message="documented exception: pseudo-inverse of more than 25 terms" />
</testcase>
<testcase classname="blitz" name="raw design, n=64, s=1, seed 7018" />
<testcase classname="blitz" name="raw design, n=64, s=2, seed 7019" />
<testcase classname="blitz" name="raw design, n=64, s=3, seed 7020" />
<testcase classname="blitz" name="raw design, n=64, s=2, seed 7021" />
<testcase classname="blitz" name="raw design, n=64, s=4, seed 7022" />
<testcase classname="blitz" name="raw design, n=64, s=6, seed 7023" />
<testcase classname="blitz" name="raw units, n=300, s=1, seed 7024" />
<testcase classname="blitz" name="raw units, n=300, s=2, seed 7025" />
<testcase classname="blitz" name="raw units, n=300, s=3, seed 7026" />
<testcase classname="blitz" name="raw units, n=300, s=4, seed 7027" />
<testcase classname="blitz" name="raw units, n=300, s=5, seed 7028" />
<testcase classname="blitz" name="raw units, n=300, s=6, seed 7029">
<skipped message="documented exception: pseudo-inverse of more than 25 terms" />
</testcase>
<testcase classname="blitz" name="raw units, n=300, s=1, seed 7030" />
<testcase classname="blitz" name="raw units, n=300, s=2, seed 7031" />
<testcase classname="blitz" name="raw units, n=300, s=3, seed 7032" />
<testcase classname="blitz" name="raw units, n=300, s=2, seed 7033" />
<testcase classname="blitz" name="raw units, n=300, s=4, seed 7034" />
<testcase classname="blitz" name="raw units, n=300, s=6, seed 7035" />
<testcase classname="blitz" name="raw design, n=300, s=1, seed 7036" />
<testcase classname="blitz" name="raw design, n=300, s=2, seed 7037" />
<testcase classname="blitz" name="raw design, n=300, s=3, seed 7038" />
<testcase classname="blitz" name="raw design, n=300, s=4, seed 7039" />
<testcase classname="blitz" name="raw design, n=300, s=5, seed 7040" />
<testcase classname="blitz" name="raw design, n=300, s=6, seed 7041">
<skipped message="documented exception: pseudo-inverse of more than 25 terms" />
</testcase>
<testcase classname="blitz" name="raw design, n=300, s=1, seed 7042" />
<testcase classname="blitz" name="raw design, n=300, s=2, seed 7043" />
<testcase classname="blitz" name="raw design, n=300, s=3, seed 7044" />
<testcase classname="blitz" name="raw design, n=300, s=2, seed 7045" />
<testcase classname="blitz" name="raw design, n=300, s=4, seed 7046" />
<testcase classname="blitz" name="raw design, n=300, s=6, seed 7047" />
<testcase classname="blitz" name="raw units, n=1000, s=1, seed 7048" />
<testcase classname="blitz" name="raw units, n=1000, s=2, seed 7049" />
<testcase classname="blitz" name="raw units, n=1000, s=3, seed 7050" />
<testcase classname="blitz" name="raw units, n=1000, s=4, seed 7051" />
<testcase classname="blitz" name="raw units, n=1000, s=5, seed 7052" />
<testcase classname="blitz" name="raw units, n=1000, s=6, seed 7053">
<skipped message="documented exception: pseudo-inverse of more than 25 terms" />
</testcase>
<testcase classname="blitz" name="raw units, n=1000, s=1, seed 7054" />
<testcase classname="blitz" name="raw units, n=1000, s=2, seed 7055" />
<testcase classname="blitz" name="raw units, n=1000, s=3, seed 7056" />
<testcase classname="blitz" name="raw units, n=1000, s=2, seed 7057" />
<testcase classname="blitz" name="raw units, n=1000, s=4, seed 7058" />
<testcase classname="blitz" name="raw units, n=1000, s=6, seed 7059" />
<testcase classname="blitz" name="raw design, n=1000, s=1, seed 7060" />
<testcase classname="blitz" name="raw design, n=1000, s=2, seed 7061" />
<testcase classname="blitz" name="raw design, n=1000, s=3, seed 7062" />
<testcase classname="blitz" name="raw design, n=1000, s=4, seed 7063" />
<testcase classname="blitz" name="raw design, n=1000, s=5, seed 7064" />
<testcase classname="blitz" name="raw design, n=1000, s=6, seed 7065">
<skipped message="documented exception: pseudo-inverse of more than 25 terms" />
</testcase>
<testcase classname="blitz" name="raw design, n=1000, s=1, seed 7066" />
<testcase classname="blitz" name="raw design, n=1000, s=2, seed 7067" />
<testcase classname="blitz" name="raw design, n=1000, s=3, seed 7068" />
<testcase classname="blitz" name="raw design, n=1000, s=2, seed 7069" />
<testcase classname="blitz" name="raw design, n=1000, s=4, seed 7070" />
<testcase classname="blitz" name="raw design, n=1000, s=6, seed 7071" />
</testsuite>
<testsuite name="rcit" tests="219" failures="0" errors="0" skipped="1">
<properties>
<property name="R" value="R 4.2.2 (live) on x86_64-pc-linux-gnu, Debian GNU/Linux 12 (bookworm); BLAS blas/libblas.so.3.11.0; LAPACK lapack/liblapack.so.3.11.0 (3.11.0)" />
</properties>
<testcase classname="rcit" name="rit lpd4, n=150, s=0, seed 1" />
<testcase classname="rcit" name="rit gamma, n=150, s=0, seed 2" />
<testcase classname="rcit" name="rit hbe, n=150, s=0, seed 3" />
<testcase classname="rcit" name="rit chi2, n=150, s=0, seed 4" />
<testcase classname="rcit" name="rit perm, n=150, s=0, seed 5" />
<testcase classname="rcit" name="rcot lpd4, n=150, s=2, seed 6" />
<testcase classname="rcit" name="rcot gamma, n=150, s=2, seed 7" />
<testcase classname="rcit" name="rcot hbe, n=150, s=2, seed 8" />
<testcase classname="rcit" name="rcot chi2, n=150, s=2, seed 9" />
<testcase classname="rcit" name="rcot perm, n=150, s=2, seed 10" />
<testcase classname="rcit" name="rcit lpd4, n=150, s=3, seed 11" />
<testcase classname="rcit" name="rcit gamma, n=150, s=3, seed 12" />
<testcase classname="rcit" name="rcit hbe, n=150, s=3, seed 13" />
<testcase classname="rcit" name="rcit chi2, n=150, s=3, seed 14" />
<testcase classname="rcit" name="rcit perm, n=150, s=3, seed 15" />
<testcase classname="rcit" name="rcot lpd4, n=150, s=1, seed 16" />
<testcase classname="rcit" name="rcot gamma, n=150, s=1, seed 17" />
<testcase classname="rcit" name="rcot hbe, n=150, s=1, seed 18" />
<testcase classname="rcit" name="rcot chi2, n=150, s=1, seed 19" />
<testcase classname="rcit" name="rcot perm, n=150, s=1, seed 20" />
<testcase classname="rcit" name="rit lpd4, n=150, s=0, seed 21" />
<testcase classname="rcit" name="rit gamma, n=150, s=0, seed 22" />
<testcase classname="rcit" name="rit hbe, n=150, s=0, seed 23" />
<testcase classname="rcit" name="rit chi2, n=150, s=0, seed 24" />
<testcase classname="rcit" name="rit perm, n=150, s=0, seed 25" />
<testcase classname="rcit" name="rcot lpd4, n=150, s=2, seed 26" />
<testcase classname="rcit" name="rcot gamma, n=150, s=2, seed 27" />
<testcase classname="rcit" name="rcot hbe, n=150, s=2, seed 28" />
<testcase classname="rcit" name="rcot chi2, n=150, s=2, seed 29" />
<testcase classname="rcit" name="rcot perm, n=150, s=2, seed 30" />
<testcase classname="rcit" name="rcit lpd4, n=150, s=3, seed 31" />
<testcase classname="rcit" name="rcit gamma, n=150, s=3, seed 32" />
<testcase classname="rcit" name="rcit hbe, n=150, s=3, seed 33" />
<testcase classname="rcit" name="rcit chi2, n=150, s=3, seed 34" />
<testcase classname="rcit" name="rcit perm, n=150, s=3, seed 35" />
<testcase classname="rcit" name="rcot lpd4, n=150, s=1, seed 36" />
<testcase classname="rcit" name="rcot gamma, n=150, s=1, seed 37" />
<testcase classname="rcit" name="rcot hbe, n=150, s=1, seed 38" />
<testcase classname="rcit" name="rcot chi2, n=150, s=1, seed 39" />
<testcase classname="rcit" name="rcot perm, n=150, s=1, seed 40" />
<testcase classname="rcit" name="rcot grid, n=500, s=0, seed 100" />
<testcase classname="rcit" name="rcit grid, n=500, s=0, seed 101" />
<testcase classname="rcit" name="rcot grid, n=500, s=1, seed 102" />
<testcase classname="rcit" name="rcit grid, n=500, s=1, seed 103" />
<testcase classname="rcit" name="rcot grid, n=500, s=2, seed 104" />
<testcase classname="rcit" name="rcit grid, n=500, s=2, seed 105" />
<testcase classname="rcit" name="rcot grid, n=500, s=3, seed 106" />
<testcase classname="rcit" name="rcit grid, n=500, s=3, seed 107" />
<testcase classname="rcit" name="rcot grid, n=500, s=4, seed 108" />
<testcase classname="rcit" name="rcit grid, n=500, s=4, seed 109" />
<testcase classname="rcit" name="rcot grid, n=500, s=5, seed 110" />
<testcase classname="rcit" name="rcit grid, n=500, s=5, seed 111" />
<testcase classname="rcit" name="rcot grid, n=500, s=0, seed 112" />
<testcase classname="rcit" name="rcit grid, n=500, s=0, seed 113" />
<testcase classname="rcit" name="rcot grid, n=500, s=1, seed 114" />
<testcase classname="rcit" name="rcit grid, n=500, s=1, seed 115" />
<testcase classname="rcit" name="rcot grid, n=500, s=2, seed 116" />
<testcase classname="rcit" name="rcit grid, n=500, s=2, seed 117" />
<testcase classname="rcit" name="rcot grid, n=500, s=3, seed 118" />
<testcase classname="rcit" name="rcit grid, n=500, s=3, seed 119" />
<testcase classname="rcit" name="rcot grid, n=500, s=4, seed 120" />
<testcase classname="rcit" name="rcit grid, n=500, s=4, seed 121" />
<testcase classname="rcit" name="rcot grid, n=500, s=5, seed 122" />
<testcase classname="rcit" name="rcit grid, n=500, s=5, seed 123" />
<testcase classname="rcit" name="rcot grid, n=500, s=0, seed 124" />
<testcase classname="rcit" name="rcit grid, n=500, s=0, seed 125" />
<testcase classname="rcit" name="rcot grid, n=500, s=1, seed 126" />
<testcase classname="rcit" name="rcit grid, n=500, s=1, seed 127" />
<testcase classname="rcit" name="rcot grid, n=500, s=2, seed 128" />
<testcase classname="rcit" name="rcit grid, n=500, s=2, seed 129" />
<testcase classname="rcit" name="rcot grid, n=500, s=3, seed 130" />
<testcase classname="rcit" name="rcit grid, n=500, s=3, seed 131" />
<testcase classname="rcit" name="rcot grid, n=500, s=4, seed 132" />
<testcase classname="rcit" name="rcit grid, n=500, s=4, seed 133" />
<testcase classname="rcit" name="rcot grid, n=500, s=5, seed 134" />
<testcase classname="rcit" name="rcit grid, n=500, s=5, seed 135" />
<testcase classname="rcit" name="rcot grid, n=1000, s=0, seed 136" />
<testcase classname="rcit" name="rcit grid, n=1000, s=0, seed 137" />
<testcase classname="rcit" name="rcot grid, n=1000, s=1, seed 138" />
<testcase classname="rcit" name="rcit grid, n=1000, s=1, seed 139" />
<testcase classname="rcit" name="rcot grid, n=1000, s=2, seed 140" />
<testcase classname="rcit" name="rcit grid, n=1000, s=2, seed 141" />
<testcase classname="rcit" name="rcot grid, n=1000, s=3, seed 142" />
<testcase classname="rcit" name="rcit grid, n=1000, s=3, seed 143" />
<testcase classname="rcit" name="rcot grid, n=1000, s=4, seed 144" />
<testcase classname="rcit" name="rcit grid, n=1000, s=4, seed 145" />
<testcase classname="rcit" name="rcot grid, n=1000, s=5, seed 146" />
<testcase classname="rcit" name="rcit grid, n=1000, s=5, seed 147" />
<testcase classname="rcit" name="rcot grid, n=1000, s=0, seed 148" />
<testcase classname="rcit" name="rcit grid, n=1000, s=0, seed 149" />
<testcase classname="rcit" name="rcot grid, n=1000, s=1, seed 150" />
<testcase classname="rcit" name="rcit grid, n=1000, s=1, seed 151" />
<testcase classname="rcit" name="rcot grid, n=1000, s=2, seed 152" />
<testcase classname="rcit" name="rcit grid, n=1000, s=2, seed 153" />
<testcase classname="rcit" name="rcot grid, n=1000, s=3, seed 154" />
<testcase classname="rcit" name="rcit grid, n=1000, s=3, seed 155" />
<testcase classname="rcit" name="rcot grid, n=1000, s=4, seed 156" />
<testcase classname="rcit" name="rcit grid, n=1000, s=4, seed 157" />
<testcase classname="rcit" name="rcot grid, n=1000, s=5, seed 158" />
<testcase classname="rcit" name="rcit grid, n=1000, s=5, seed 159" />
<testcase classname="rcit" name="rcot grid, n=2000, s=0, seed 160" />
<testcase classname="rcit" name="rcit grid, n=2000, s=0, seed 161" />
<testcase classname="rcit" name="rcot grid, n=2000, s=1, seed 162" />
<testcase classname="rcit" name="rcit grid, n=2000, s=1, seed 163" />
<testcase classname="rcit" name="rcot grid, n=2000, s=2, seed 164" />
<testcase classname="rcit" name="rcit grid, n=2000, s=2, seed 165" />
<testcase classname="rcit" name="rcot grid, n=2000, s=3, seed 166" />
<testcase classname="rcit" name="rcit grid, n=2000, s=3, seed 167" />
<testcase classname="rcit" name="rcot grid, n=2000, s=4, seed 168" />
<testcase classname="rcit" name="rcit grid, n=2000, s=4, seed 169" />
<testcase classname="rcit" name="rcot grid, n=2000, s=5, seed 170" />
<testcase classname="rcit" name="rcit grid, n=2000, s=5, seed 171" />
<testcase classname="rcit" name="rcot grid, n=5000, s=3, seed 172" />
<testcase classname="rcit" name="rcit grid, n=10000, s=5, seed 173" />
<testcase classname="rcit" name="rcot options, n=200, s=0, seed 200" />
<testcase classname="rcit" name="rcot options, n=200, s=2, seed 201" />
<testcase classname="rcit" name="rcit options, n=200, s=0, seed 202" />
<testcase classname="rcit" name="rcit options, n=200, s=2, seed 203" />
<testcase classname="rcit" name="rcot options, n=200, s=0, seed 204" />
<testcase classname="rcit" name="rcot options, n=200, s=2, seed 205" />
<testcase classname="rcit" name="rcit options, n=200, s=0, seed 206" />
<testcase classname="rcit" name="rcit options, n=200, s=2, seed 207" />
<testcase classname="rcit" name="rcot options, n=200, s=0, seed 208" />
<testcase classname="rcit" name="rcot options, n=200, s=2, seed 209" />
<testcase classname="rcit" name="rcit options, n=200, s=0, seed 210" />
<testcase classname="rcit" name="rcit options, n=200, s=2, seed 211" />
<testcase classname="rcit" name="rcot options, n=200, s=0, seed 212" />
<testcase classname="rcit" name="rcot options, n=200, s=2, seed 213" />
<testcase classname="rcit" name="rcit options, n=200, s=0, seed 214" />
<testcase classname="rcit" name="rcit options, n=200, s=2, seed 215" />
<testcase classname="rcit" name="rcot options, n=200, s=0, seed 216" />
<testcase classname="rcit" name="rcot options, n=200, s=2, seed 217" />
<testcase classname="rcit" name="rcit options, n=200, s=0, seed 218" />
<testcase classname="rcit" name="rcit options, n=200, s=2, seed 219" />
<testcase classname="rcit" name="rcot options, n=200, s=0, seed 220" />
<testcase classname="rcit" name="rcot options, n=200, s=2, seed 221" />
<testcase classname="rcit" name="rcit options, n=200, s=0, seed 222" />
<testcase classname="rcit" name="rcit options, n=200, s=2, seed 223" />
<testcase classname="rcit" name="rcot options, n=200, s=0, seed 224" />
<testcase classname="rcit" name="rcot options, n=200, s=2, seed 225" />
<testcase classname="rcit" name="rcit options, n=200, s=0, seed 226" />
<testcase classname="rcit" name="rcit options, n=200, s=2, seed 227" />
<testcase classname="rcit" name="rcot options, n=200, s=0, seed 228" />
<testcase classname="rcit" name="rcot options, n=200, s=2, seed 229" />
<testcase classname="rcit" name="rcit options, n=200, s=0, seed 230" />
<testcase classname="rcit" name="rcit options, n=200, s=2, seed 231" />
<testcase classname="rcit" name="rcot columns, n=200, s=0, seed 300" />
<testcase classname="rcit" name="rcot columns, n=200, s=2, seed 301" />
<testcase classname="rcit" name="rcit columns, n=200, s=0, seed 302" />
<testcase classname="rcit" name="rcit columns, n=200, s=2, seed 303" />
<testcase classname="rcit" name="rcot columns, n=200, s=0, seed 304" />
<testcase classname="rcit" name="rcot columns, n=200, s=2, seed 305" />
<testcase classname="rcit" name="rcit columns, n=200, s=0, seed 306" />
<testcase classname="rcit" name="rcit columns, n=200, s=2, seed 307" />
<testcase classname="rcit" name="rcot columns, n=200, s=0, seed 308" />
<testcase classname="rcit" name="rcot columns, n=200, s=2, seed 309" />
<testcase classname="rcit" name="rcit columns, n=200, s=0, seed 310" />
<testcase classname="rcit" name="rcit columns, n=200, s=2, seed 311" />
<testcase classname="rcit" name="rit tied z, n=150, s=0, seed 400" />
<testcase classname="rcit" name="rcot tied z, n=150, s=1, seed 401" />
<testcase classname="rcit" name="rcot tied z, n=150, s=3, seed 402" />
<testcase classname="rcit" name="rcit tied z, n=150, s=2, seed 403" />
<testcase classname="rcit" name="rit all tied, n=150, s=0, seed 404" />
<testcase classname="rcit" name="rcot all tied, n=150, s=1, seed 405" />
<testcase classname="rcit" name="rcot all tied, n=150, s=3, seed 406" />
<testcase classname="rcit" name="rcit all tied, n=150, s=2, seed 407" />
<testcase classname="rcit" name="rit two-valued, n=150, s=0, seed 408" />
<testcase classname="rcit" name="rcot two-valued, n=150, s=1, seed 409" />
<testcase classname="rcit" name="rcot two-valued, n=150, s=3, seed 410" />
<testcase classname="rcit" name="rcit two-valued, n=150, s=2, seed 411" />
<testcase classname="rcit" name="rit two-valued x, n=150, s=0, seed 412" />
<testcase classname="rcit" name="rcot two-valued x, n=150, s=1, seed 413" />
<testcase classname="rcit" name="rcot two-valued x, n=150, s=3, seed 414" />
<testcase classname="rcit" name="rcit two-valued x, n=150, s=2, seed 415" />
<testcase classname="rcit" name="rit constant z column, n=150, s=0, seed 416" />
<testcase classname="rcit" name="rcot constant z column, n=150, s=1, seed 417" />
<testcase classname="rcit" name="rcot constant z column, n=150, s=3, seed 418" />
<testcase classname="rcit" name="rcit constant z column, n=150, s=2, seed 419" />
<testcase classname="rcit" name="rit repeated z column, n=150, s=0, seed 420" />
<testcase classname="rcit" name="rcot repeated z column, n=150, s=1, seed 421" />
<testcase classname="rcit" name="rcot repeated z column, n=150, s=3, seed 422" />
<testcase classname="rcit" name="rcit repeated z column, n=150, s=2, seed 423" />
<testcase classname="rcit" name="rit tiny units, n=150, s=0, seed 424" />
<testcase classname="rcit" name="rcot tiny units, n=150, s=1, seed 425" />
<testcase classname="rcit" name="rcot tiny units, n=150, s=3, seed 426" />
<testcase classname="rcit" name="rcit tiny units, n=150, s=2, seed 427" />
<testcase classname="rcit" name="rit large units, n=150, s=0, seed 428" />
<testcase classname="rcit" name="rcot large units, n=150, s=1, seed 429" />
<testcase classname="rcit" name="rcot large units, n=150, s=3, seed 430" />
<testcase classname="rcit" name="rcit large units, n=150, s=2, seed 431" />
<testcase classname="rcit" name="rit z far from zero, n=150, s=0, seed 432" />
<testcase classname="rcit" name="rcot z far from zero, n=150, s=1, seed 433" />
<testcase classname="rcit" name="rcot z far from zero, n=150, s=3, seed 434" />
<testcase classname="rcit" name="rcit z far from zero, n=150, s=2, seed 435" />
<testcase classname="rcit" name="rit strong dependence, n=150, s=0, seed 436" />
<testcase classname="rcit" name="rcot strong dependence, n=150, s=1, seed 437" />
<testcase classname="rcit" name="rcot strong dependence, n=150, s=3, seed 438" />
<testcase classname="rcit" name="rcit strong dependence, n=150, s=2, seed 439" />
<testcase classname="rcit" name="rit constant x, n=150, s=0, seed 440">
<skipped message="documented exception: R's RCIT package raises an error" />
</testcase>
<testcase classname="rcit" name="rcot constant x, n=150, s=1, seed 441" />
<testcase classname="rcit" name="rcot constant x, n=150, s=3, seed 442" />
<testcase classname="rcit" name="rcit constant x, n=150, s=2, seed 443" />
<testcase classname="rcit" name="rit two-valued gamma, n=150, s=0, seed 500" />
<testcase classname="rcit" name="rcot two-valued gamma, n=150, s=1, seed 501" />
<testcase classname="rcit" name="rit two-valued hbe, n=150, s=0, seed 502" />
<testcase classname="rcit" name="rcot two-valued hbe, n=150, s=1, seed 503" />
<testcase classname="rcit" name="rit two-valued chi2, n=150, s=0, seed 504" />
<testcase classname="rcit" name="rcot two-valued chi2, n=150, s=1, seed 505" />
<testcase classname="rcit" name="rit two-valued perm, n=150, s=0, seed 506" />
<testcase classname="rcit" name="rcot two-valued perm, n=150, s=1, seed 507" />
<testcase classname="rcit" name="rit few rows, n=5, s=0, seed 600" />
<testcase classname="rcit" name="rcot few rows, n=5, s=3, seed 601" />
<testcase classname="rcit" name="rit few rows, n=20, s=0, seed 602" />
<testcase classname="rcit" name="rcot few rows, n=20, s=3, seed 603" />
<testcase classname="rcit" name="rit few rows, n=80, s=0, seed 604" />
<testcase classname="rcit" name="rcot few rows, n=80, s=3, seed 605" />
<testcase classname="rcit" name="rcot extreme seed, n=150, s=2, seed 0" />
<testcase classname="rcit" name="rcot extreme seed, n=150, s=2, seed -7" />
<testcase classname="rcit" name="rcot extreme seed, n=150, s=2, seed 2147483647" />
</testsuite>
<testsuite name="pcalg" tests="2089" failures="0" errors="0" skipped="1">
<properties>
<property name="R" value="R 4.2.2 (live) on x86_64-pc-linux-gnu, Debian GNU/Linux 12 (bookworm); BLAS blas/libblas.so.3.11.0; LAPACK lapack/liblapack.so.3.11.0 (3.11.0)" />
</properties>
<testcase classname="pcalg" name="pc, fisher_z, defaults, 1" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 2" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 3" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 4" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 5" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 6" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 7" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 8" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 9" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 10" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 11" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 12" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 13" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 14" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 15" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 16" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 17" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 18" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 19" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 20" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 21" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 22" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 23" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 24" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 25" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 26" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 27" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 28" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 29" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 30" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 31" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 32" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 33" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 34" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 35" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 36" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 37" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 38" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 39" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 40" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 41" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 42" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 43" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 44" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 45" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 46" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 47" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 48" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 49" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 50" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 51" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 52" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 53" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 54" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 55" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 56" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 57" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 58" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 59" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 60" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 61" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 62" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 63" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 64" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 65" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 66" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 67" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 68" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 69" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 70" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 71" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 72" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 73" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 74" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 75" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 76" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 77" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 78" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 79" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 80" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 81" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 82" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 83" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 84" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 85" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 86" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 87" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 88" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 89" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 90" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 91" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 92" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 93" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 94" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 95" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 96" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 97" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 98" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 99" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 100" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 101" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 102" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 103" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 104" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 105" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 106" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 107" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 108" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 109" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 110" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 111" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 112" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 113" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 114" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 115" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 116" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 117" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 118" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 119" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 120" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 121" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 122" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 123" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 124" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 125" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 126" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 127" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 128" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 129" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 130" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 131" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 132" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 133" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 134" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 135" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 136" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 137" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 138" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 139" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 140" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 141" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 142" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 143" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 144" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 145" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 146" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 147" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 148" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 149" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 150" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 151" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 152" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 153" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 154" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 155" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 156" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 157" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 158" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 159" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 160" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 161" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 162" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 163" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 164" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 165" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 166" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 167" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 168" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 169" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 170" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 171" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 172" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 173" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 174" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 175" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 176" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 177" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 178" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 179" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 180" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 181" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 182" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 183" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 184" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 185" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 186" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 187" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 188" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 189" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 190" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 191" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 192" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 193" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 194" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 195" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 196" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 197" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 198" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 199" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 200" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 201" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 202" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 203" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 204" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 205" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 206" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 207" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 208" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 209" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 210" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 211" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 212" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 213" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 214" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 215" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 216" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 217" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 218" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 219" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 220" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 221" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 222" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 223" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 224" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 225" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 226" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 227" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 228" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 229" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 230" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 231" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 232" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 233" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 234" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 235" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 236" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 237" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 238" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 239" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 240" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 241" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 242" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 243" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 244" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 245" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 246" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 247" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 248" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 249" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 250" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 251" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 252" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 253" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 254" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 255" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 256" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 257" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 258" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 259" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 260" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 261" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 262" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 263" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 264" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 265" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 266" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 267" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 268" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 269" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 270" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 271" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 272" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 273" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 274" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 275" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 276" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 277" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 278" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 279" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 280" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 281" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 282" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 283" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 284" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 285" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 286" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 287" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 288" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 289" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 290" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 291" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 292" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 293" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 294" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 295" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 296" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 297" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 298" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 299" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 300" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 301" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 302" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 303" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 304" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 305" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 306" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 307" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 308" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 309" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 310" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 311" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 312" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 313" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 314" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 315" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 316" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 317" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 318" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 319" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 320" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 321" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 322" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 323" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 324" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 325" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 326" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 327" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 328" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 329" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 330" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 331" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 332" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 333" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 334" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 335" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 336" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 337" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 338" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 339" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 340" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 341" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 342" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 343" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 344" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 345" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 346" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 347" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 348" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 349" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 350" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 351" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 352" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 353" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 354" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 355" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 356" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 357" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 358" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 359" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 360" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 361" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 362" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 363" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 364" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 365" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 366" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 367" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 368" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 369" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 370" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 371" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 372" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 373" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 374" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 375" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 376" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 377" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 378" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 379" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 380" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 381" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 382" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 383" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 384" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 385" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 386" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 387" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 388" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 389" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 390" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 391" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 392" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 393" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 394" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 395" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 396" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 397" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 398" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 399" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 400" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 401" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 402" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 403" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 404" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 405" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 406" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 407" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 408" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 409" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 410" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 411" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 412" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 413" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 414" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 415" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 416" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 417" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 418" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 419" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 420" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 421" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 422" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 423" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 424" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 425" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 426" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 427" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 428" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 429" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 430" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 431" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 432" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 433" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 434" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 435" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 436" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 437" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 438" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 439" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 440" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 441" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 442" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 443" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 444" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 445" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 446" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 447" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 448" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 449" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 450" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 451" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 452" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 453" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 454" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 455" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 456" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 457" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 458" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 459" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 460" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 461" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 462" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 463" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 464" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 465" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 466" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 467" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 468" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 469" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 470" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 471" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 472" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 473" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 474" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 475" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 476" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 477" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 478" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 479" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 480" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 481" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 482" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 483" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 484" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 485" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 486" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 487" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 488" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 489" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 490" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 491" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 492" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 493" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 494" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 495" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 496" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 497" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 498" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 499" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 500" />
<testcase classname="pcalg" name="pc, fisher_z, defaults, 501" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 1" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 2" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 3" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 4" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 5" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 6" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 7" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 8" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 9" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 10" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 11" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 12" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 13" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 14" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 15" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 16" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 17" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 18" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 19" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 20" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 21" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 22" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 23" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 24" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 25" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 26" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 27" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 28" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 29" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 30" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 31" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 32" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 33" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 34" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 35" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 36" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 37" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 38" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 39" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 40" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 41" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 42" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 43" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 44" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 45" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 46" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 47" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 48" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 49" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 50" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 51" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 52" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 53" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 54" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 55" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 56" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 57" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 58" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 59" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 60" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 61" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 62" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 63" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 64" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 65" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 66" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 67" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 68" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 69" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 70" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 71" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 72" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 73" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 74" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 75" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 76" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 77" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 78" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 79" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 80" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 81" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 82" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 83" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 84" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 85" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 86" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 87" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 88" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 89" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 90" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 91" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 92" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 93" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 94" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 95" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 96" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 97" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 98" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 99" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 100" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 101" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 102" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 103" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 104" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 105" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 106" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 107" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 108" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 109" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 110" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 111" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 112" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 113" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 114" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 115" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 116" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 117" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 118" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 119" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 120" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 121" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 122" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 123" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 124" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 125" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 126" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 127" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 128" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 129" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 130" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 131" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 132" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 133" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 134" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 135" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 136" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 137" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 138" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 139" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 140" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 141" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 142" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 143" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 144" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 145" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 146" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 147" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 148" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 149" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 150" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 151" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 152" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 153" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 154" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 155" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 156" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 157" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 158" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 159" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 160" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 161" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 162" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 163" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 164" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 165" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 166" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 167" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 168" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 169" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 170" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 171" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 172" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 173" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 174" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 175" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 176" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 177" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 178" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 179" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 180" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 181" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 182" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 183" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 184" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 185" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 186" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 187" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 188" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 189" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 190" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 191" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 192" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 193" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 194" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 195" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 196" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 197" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 198" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 199" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 200" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 201" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 202" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 203" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 204" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 205" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 206" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 207" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 208" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 209" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 210" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 211" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 212" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 213" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 214" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 215" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 216" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 217" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 218" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 219" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 220" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 221" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 222" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 223" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 224" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 225" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 226" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 227" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 228" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 229" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 230" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 231" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 232" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 233" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 234" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 235" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 236" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 237" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 238" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 239" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 240" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 241" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 242" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 243" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 244" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 245" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 246" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 247" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 248" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 249" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 250" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 251" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 252" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 253" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 254" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 255" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 256" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 257" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 258" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 259" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 260" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 261" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 262" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 263" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 264" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 265" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 266" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 267" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 268" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 269" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 270" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 271" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 272" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 273" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 274" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 275" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 276" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 277" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 278" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 279" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 280" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 281" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 282" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 283" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 284" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 285" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 286" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 287" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 288" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 289" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 290" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 291" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 292" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 293" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 294" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 295" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 296" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 297" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 298" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 299" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 300" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 301" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 302" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 303" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 304" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 305" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 306" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 307" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 308" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 309" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 310" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 311" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 312" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 313" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 314" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 315" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 316" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 317" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 318" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 319" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 320" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 321" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 322" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 323" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 324" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 325" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 326" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 327" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 328" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 329" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 330" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 331" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 332" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 333" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 334" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 335" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 336" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 337" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 338" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 339" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 340" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 341" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 342" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 343" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 344" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 345" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 346" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 347" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 348" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 349" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 350" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 351" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 352" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 353" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 354" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 355" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 356" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 357" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 358" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 359" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 360" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 361" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 362" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 363" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 364" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 365" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 366" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 367" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 368" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 369" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 370" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 371" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 372" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 373" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 374" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 375" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 376" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 377" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 378" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 379" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 380" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 381" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 382" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 383" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 384" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 385" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 386" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 387" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 388" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 389" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 390" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 391" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 392" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 393" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 394" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 395" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 396" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 397" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 398" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 399" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 400" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 401" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 402" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 403" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 404" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 405" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 406" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 407" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 408" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 409" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 410" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 411" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 412" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 413" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 414" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 415" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 416" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 417" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 418" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 419" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 420" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 421" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 422" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 423" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 424" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 425" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 426" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 427" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 428" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 429" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 430" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 431" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 432" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 433" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 434" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 435" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 436" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 437" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 438" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 439" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 440" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 441" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 442" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 443" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 444" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 445" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 446" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 447" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 448" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 449" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 450" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 451" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 452" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 453" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 454" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 455" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 456" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 457" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 458" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 459" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 460" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 461" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 462" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 463" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 464" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 465" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 466" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 467" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 468" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 469" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 470" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 471" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 472" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 473" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 474" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 475" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 476" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 477" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 478" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 479" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 480" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 481" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 482" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 483" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 484" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 485" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 486" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 487" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 488" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 489" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 490" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 491" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 492" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 493" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 494" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 495" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 496" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 497" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 498" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 499" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 500" />
<testcase classname="pcalg" name="fci, fisher_z, defaults, 501" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 1" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 2" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 3" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 4" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 5" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 6" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 7" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 8" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 9" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 10" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 11" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 12" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 13" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 14" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 15" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 16" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 17" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 18" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 19" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 20" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 21" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 22" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 23" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 24" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 25" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 26" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 27" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 28" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 29" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 30" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 31" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 32" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 33" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 34" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 35" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 36" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 37" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 38" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 39" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 40" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 41" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 42" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 43" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 44" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 45" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 46" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 47" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 48" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 49" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 50" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 51" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 52" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 53" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 54" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 55" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 56" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 57" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 58" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 59" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 60" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 61" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 62" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 63" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 64" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 65" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 66" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 67" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 68" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 69" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 70" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 71" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 72" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 73" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 74" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 75" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 76" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 77" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 78" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 79" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 80" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 81" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 82" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 83" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 84" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 85" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 86" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 87" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 88" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 89" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 90" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 91" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 92" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 93" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 94" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 95" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 96" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 97" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 98" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 99" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 100" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 101" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 102" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 103" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 104" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 105" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 106" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 107" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 108" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 109" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 110" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 111" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 112" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 113" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 114" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 115" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 116" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 117" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 118" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 119" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 120" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 121" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 122" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 123" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 124" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 125" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 126" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 127" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 128" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 129" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 130" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 131" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 132" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 133" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 134" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 135" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 136" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 137" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 138" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 139" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 140" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 141" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 142" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 143" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 144" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 145" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 146" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 147" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 148" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 149" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 150" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 151" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 152" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 153" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 154" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 155" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 156" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 157" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 158" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 159" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 160" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 161" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 162" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 163" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 164" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 165" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 166" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 167" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 168" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 169" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 170" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 171" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 172" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 173" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 174" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 175" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 176" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 177" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 178" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 179" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 180" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 181" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 182" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 183" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 184" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 185" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 186" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 187" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 188" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 189" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 190" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 191" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 192" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 193" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 194" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 195" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 196" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 197" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 198" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 199" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 200" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 201" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 202" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 203" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 204" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 205" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 206" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 207" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 208" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 209" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 210" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 211" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 212" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 213" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 214" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 215" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 216" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 217" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 218" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 219" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 220" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 221" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 222" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 223" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 224" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 225" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 226" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 227" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 228" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 229" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 230" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 231" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 232" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 233" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 234" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 235" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 236" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 237" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 238" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 239" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 240" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 241" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 242" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 243" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 244" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 245" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 246" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 247" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 248" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 249" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 250" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 251" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 252" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 253" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 254" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 255" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 256" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 257" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 258" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 259" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 260" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 261" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 262" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 263" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 264" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 265" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 266" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 267" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 268" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 269" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 270" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 271" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 272" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 273" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 274" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 275" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 276" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 277" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 278" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 279" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 280" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 281" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 282" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 283" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 284" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 285" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 286" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 287" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 288" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 289" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 290" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 291" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 292" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 293" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 294" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 295" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 296" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 297" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 298" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 299" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 300" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 301" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 302" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 303" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 304" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 305" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 306" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 307" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 308" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 309" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 310" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 311" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 312" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 313" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 314" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 315" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 316" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 317" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 318" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 319" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 320" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 321" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 322" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 323" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 324" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 325" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 326" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 327" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 328" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 329" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 330" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 331" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 332" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 333" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 334">
<skipped message="documented exception: pcalg's RFCI does not end on this problem" />
</testcase>
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 335" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 336" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 337" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 338" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 339" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 340" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 341" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 342" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 343" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 344" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 345" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 346" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 347" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 348" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 349" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 350" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 351" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 352" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 353" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 354" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 355" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 356" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 357" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 358" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 359" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 360" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 361" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 362" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 363" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 364" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 365" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 366" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 367" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 368" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 369" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 370" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 371" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 372" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 373" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 374" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 375" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 376" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 377" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 378" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 379" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 380" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 381" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 382" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 383" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 384" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 385" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 386" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 387" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 388" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 389" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 390" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 391" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 392" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 393" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 394" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 395" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 396" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 397" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 398" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 399" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 400" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 401" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 402" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 403" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 404" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 405" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 406" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 407" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 408" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 409" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 410" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 411" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 412" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 413" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 414" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 415" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 416" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 417" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 418" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 419" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 420" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 421" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 422" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 423" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 424" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 425" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 426" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 427" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 428" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 429" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 430" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 431" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 432" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 433" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 434" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 435" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 436" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 437" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 438" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 439" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 440" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 441" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 442" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 443" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 444" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 445" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 446" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 447" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 448" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 449" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 450" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 451" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 452" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 453" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 454" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 455" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 456" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 457" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 458" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 459" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 460" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 461" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 462" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 463" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 464" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 465" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 466" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 467" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 468" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 469" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 470" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 471" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 472" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 473" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 474" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 475" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 476" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 477" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 478" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 479" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 480" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 481" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 482" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 483" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 484" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 485" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 486" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 487" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 488" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 489" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 490" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 491" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 492" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 493" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 494" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 495" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 496" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 497" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 498" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 499" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 500" />
<testcase classname="pcalg" name="rfci, fisher_z, defaults, 501" />
<testcase classname="pcalg" name="pc, blitz, defaults, 1" />
<testcase classname="pcalg" name="pc, blitz, defaults, 2" />
<testcase classname="pcalg" name="pc, blitz, defaults, 3" />
<testcase classname="pcalg" name="pc, blitz, defaults, 4" />
<testcase classname="pcalg" name="pc, blitz, defaults, 5" />
<testcase classname="pcalg" name="pc, blitz, defaults, 6" />
<testcase classname="pcalg" name="pc, blitz, defaults, 7" />
<testcase classname="pcalg" name="pc, blitz, defaults, 8" />
<testcase classname="pcalg" name="pc, blitz, defaults, 9" />
<testcase classname="pcalg" name="pc, blitz, defaults, 10" />
<testcase classname="pcalg" name="pc, blitz, defaults, 11" />
<testcase classname="pcalg" name="pc, blitz, defaults, 12" />
<testcase classname="pcalg" name="pc, blitz, defaults, 13" />
<testcase classname="pcalg" name="pc, blitz, defaults, 14" />
<testcase classname="pcalg" name="pc, blitz, defaults, 15" />
<testcase classname="pcalg" name="pc, blitz, defaults, 16" />
<testcase classname="pcalg" name="pc, blitz, defaults, 17" />
<testcase classname="pcalg" name="pc, blitz, defaults, 18" />
<testcase classname="pcalg" name="pc, blitz, defaults, 19" />
<testcase classname="pcalg" name="pc, blitz, defaults, 20" />
<testcase classname="pcalg" name="pc, blitz, defaults, 21" />
<testcase classname="pcalg" name="pc, blitz, defaults, 22" />
<testcase classname="pcalg" name="pc, blitz, defaults, 23" />
<testcase classname="pcalg" name="pc, blitz, defaults, 24" />
<testcase classname="pcalg" name="pc, blitz, defaults, 25" />
<testcase classname="pcalg" name="pc, blitz, defaults, 26" />
<testcase classname="pcalg" name="pc, blitz, defaults, 27" />
<testcase classname="pcalg" name="pc, blitz, defaults, 28" />
<testcase classname="pcalg" name="pc, blitz, defaults, 29" />
<testcase classname="pcalg" name="pc, blitz, defaults, 30" />
<testcase classname="pcalg" name="fci, blitz, defaults, 1" />
<testcase classname="pcalg" name="fci, blitz, defaults, 2" />
<testcase classname="pcalg" name="fci, blitz, defaults, 3" />
<testcase classname="pcalg" name="fci, blitz, defaults, 4" />
<testcase classname="pcalg" name="fci, blitz, defaults, 5" />
<testcase classname="pcalg" name="fci, blitz, defaults, 6" />
<testcase classname="pcalg" name="fci, blitz, defaults, 7" />
<testcase classname="pcalg" name="fci, blitz, defaults, 8" />
<testcase classname="pcalg" name="fci, blitz, defaults, 9" />
<testcase classname="pcalg" name="fci, blitz, defaults, 10" />
<testcase classname="pcalg" name="fci, blitz, defaults, 11" />
<testcase classname="pcalg" name="fci, blitz, defaults, 12" />
<testcase classname="pcalg" name="fci, blitz, defaults, 13" />
<testcase classname="pcalg" name="fci, blitz, defaults, 14" />
<testcase classname="pcalg" name="fci, blitz, defaults, 15" />
<testcase classname="pcalg" name="fci, blitz, defaults, 16" />
<testcase classname="pcalg" name="fci, blitz, defaults, 17" />
<testcase classname="pcalg" name="fci, blitz, defaults, 18" />
<testcase classname="pcalg" name="fci, blitz, defaults, 19" />
<testcase classname="pcalg" name="fci, blitz, defaults, 20" />
<testcase classname="pcalg" name="fci, blitz, defaults, 21" />
<testcase classname="pcalg" name="fci, blitz, defaults, 22" />
<testcase classname="pcalg" name="fci, blitz, defaults, 23" />
<testcase classname="pcalg" name="fci, blitz, defaults, 24" />
<testcase classname="pcalg" name="fci, blitz, defaults, 25" />
<testcase classname="pcalg" name="fci, blitz, defaults, 26" />
<testcase classname="pcalg" name="fci, blitz, defaults, 27" />
<testcase classname="pcalg" name="fci, blitz, defaults, 28" />
<testcase classname="pcalg" name="fci, blitz, defaults, 29" />
<testcase classname="pcalg" name="fci, blitz, defaults, 30" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 1" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 2" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 3" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 4" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 5" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 6" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 7" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 8" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 9" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 10" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 11" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 12" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 13" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 14" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 15" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 16" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 17" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 18" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 19" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 20" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 21" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 22" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 23" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 24" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 25" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 26" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 27" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 28" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 29" />
<testcase classname="pcalg" name="rfci, blitz, defaults, 30" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 1" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 2" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 3" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 4" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 5" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 6" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 7" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 8" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 9" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 10" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 11" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 12" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 13" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 14" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 15" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 16" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 17" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 18" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 19" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 20" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 21" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 22" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 23" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 24" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 25" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 26" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 27" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 28" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 29" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 30" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 31" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 32" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 33" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 34" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 35" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 36" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 37" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 38" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 39" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 40" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 41" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 42" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 43" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 44" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 45" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 46" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 47" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 48" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 49" />
<testcase classname="pcalg" name="pc, scrambled, defaults, 50" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 1" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 2" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 3" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 4" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 5" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 6" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 7" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 8" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 9" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 10" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 11" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 12" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 13" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 14" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 15" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 16" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 17" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 18" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 19" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 20" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 21" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 22" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 23" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 24" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 25" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 26" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 27" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 28" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 29" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 30" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 31" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 32" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 33" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 34" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 35" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 36" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 37" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 38" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 39" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 40" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 41" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 42" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 43" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 44" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 45" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 46" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 47" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 48" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 49" />
<testcase classname="pcalg" name="fci, scrambled, defaults, 50" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 1" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 2" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 3" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 4" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 5" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 6" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 7" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 8" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 9" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 10" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 11" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 12" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 13" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 14" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 15" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 16" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 17" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 18" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 19" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 20" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 21" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 22" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 23" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 24" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 25" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 26" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 27" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 28" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 29" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 30" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 31" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 32" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 33" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 34" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 35" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 36" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 37" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 38" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 39" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 40" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 41" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 42" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 43" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 44" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 45" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 46" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 47" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 48" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 49" />
<testcase classname="pcalg" name="rfci, scrambled, defaults, 50" />
<testcase classname="pcalg" name="pc, fisher_z, m.max, 1" />
<testcase classname="pcalg" name="pc, fisher_z, m.max, 2" />
<testcase classname="pcalg" name="pc, fisher_z, m.max, 3" />
<testcase classname="pcalg" name="pc, fisher_z, m.max, 4" />
<testcase classname="pcalg" name="pc, fisher_z, m.max, 5" />
<testcase classname="pcalg" name="pc, fisher_z, m.max, 6" />
<testcase classname="pcalg" name="pc, fisher_z, m.max, 7" />
<testcase classname="pcalg" name="pc, fisher_z, m.max, 8" />
<testcase classname="pcalg" name="pc, fisher_z, m.max, 9" />
<testcase classname="pcalg" name="pc, fisher_z, m.max, 10" />
<testcase classname="pcalg" name="pc, scrambled, m.max, 1" />
<testcase classname="pcalg" name="pc, scrambled, m.max, 2" />
<testcase classname="pcalg" name="pc, scrambled, m.max, 3" />
<testcase classname="pcalg" name="pc, scrambled, m.max, 4" />
<testcase classname="pcalg" name="pc, scrambled, m.max, 5" />
<testcase classname="pcalg" name="pc, scrambled, m.max, 6" />
<testcase classname="pcalg" name="pc, scrambled, m.max, 7" />
<testcase classname="pcalg" name="pc, scrambled, m.max, 8" />
<testcase classname="pcalg" name="pc, scrambled, m.max, 9" />
<testcase classname="pcalg" name="pc, scrambled, m.max, 10" />
<testcase classname="pcalg" name="fci, fisher_z, m.max, 1" />
<testcase classname="pcalg" name="fci, fisher_z, m.max, 2" />
<testcase classname="pcalg" name="fci, fisher_z, m.max, 3" />
<testcase classname="pcalg" name="fci, fisher_z, m.max, 4" />
<testcase classname="pcalg" name="fci, fisher_z, m.max, 5" />
<testcase classname="pcalg" name="fci, fisher_z, m.max, 6" />
<testcase classname="pcalg" name="fci, fisher_z, m.max, 7" />
<testcase classname="pcalg" name="fci, fisher_z, m.max, 8" />
<testcase classname="pcalg" name="fci, fisher_z, m.max, 9" />
<testcase classname="pcalg" name="fci, fisher_z, m.max, 10" />
<testcase classname="pcalg" name="fci, scrambled, m.max, 1" />
<testcase classname="pcalg" name="fci, scrambled, m.max, 2" />
<testcase classname="pcalg" name="fci, scrambled, m.max, 3" />
<testcase classname="pcalg" name="fci, scrambled, m.max, 4" />
<testcase classname="pcalg" name="fci, scrambled, m.max, 5" />
<testcase classname="pcalg" name="fci, scrambled, m.max, 6" />
<testcase classname="pcalg" name="fci, scrambled, m.max, 7" />
<testcase classname="pcalg" name="fci, scrambled, m.max, 8" />
<testcase classname="pcalg" name="fci, scrambled, m.max, 9" />
<testcase classname="pcalg" name="fci, scrambled, m.max, 10" />
<testcase classname="pcalg" name="rfci, fisher_z, m.max, 1" />
<testcase classname="pcalg" name="rfci, fisher_z, m.max, 2" />
<testcase classname="pcalg" name="rfci, fisher_z, m.max, 3" />
<testcase classname="pcalg" name="rfci, fisher_z, m.max, 4" />
<testcase classname="pcalg" name="rfci, fisher_z, m.max, 5" />
<testcase classname="pcalg" name="rfci, fisher_z, m.max, 6" />
<testcase classname="pcalg" name="rfci, fisher_z, m.max, 7" />
<testcase classname="pcalg" name="rfci, fisher_z, m.max, 8" />
<testcase classname="pcalg" name="rfci, fisher_z, m.max, 9" />
<testcase classname="pcalg" name="rfci, fisher_z, m.max, 10" />
<testcase classname="pcalg" name="rfci, scrambled, m.max, 1" />
<testcase classname="pcalg" name="rfci, scrambled, m.max, 2" />
<testcase classname="pcalg" name="rfci, scrambled, m.max, 3" />
<testcase classname="pcalg" name="rfci, scrambled, m.max, 4" />
<testcase classname="pcalg" name="rfci, scrambled, m.max, 5" />
<testcase classname="pcalg" name="rfci, scrambled, m.max, 6" />
<testcase classname="pcalg" name="rfci, scrambled, m.max, 7" />
<testcase classname="pcalg" name="rfci, scrambled, m.max, 8" />
<testcase classname="pcalg" name="rfci, scrambled, m.max, 9" />
<testcase classname="pcalg" name="rfci, scrambled, m.max, 10" />
<testcase classname="pcalg" name="pc, fisher_z, conservative, 1" />
<testcase classname="pcalg" name="pc, fisher_z, conservative, 2" />
<testcase classname="pcalg" name="pc, fisher_z, conservative, 3" />
<testcase classname="pcalg" name="pc, fisher_z, conservative, 4" />
<testcase classname="pcalg" name="pc, fisher_z, conservative, 5" />
<testcase classname="pcalg" name="pc, fisher_z, conservative, 6" />
<testcase classname="pcalg" name="pc, fisher_z, conservative, 7" />
<testcase classname="pcalg" name="pc, fisher_z, conservative, 8" />
<testcase classname="pcalg" name="pc, fisher_z, conservative, 9" />
<testcase classname="pcalg" name="pc, fisher_z, conservative, 10" />
<testcase classname="pcalg" name="pc, scrambled, conservative, 1" />
<testcase classname="pcalg" name="pc, scrambled, conservative, 2" />
<testcase classname="pcalg" name="pc, scrambled, conservative, 3" />
<testcase classname="pcalg" name="pc, scrambled, conservative, 4" />
<testcase classname="pcalg" name="pc, scrambled, conservative, 5" />
<testcase classname="pcalg" name="pc, scrambled, conservative, 6" />
<testcase classname="pcalg" name="pc, scrambled, conservative, 7" />
<testcase classname="pcalg" name="pc, scrambled, conservative, 8" />
<testcase classname="pcalg" name="pc, scrambled, conservative, 9" />
<testcase classname="pcalg" name="pc, scrambled, conservative, 10" />
<testcase classname="pcalg" name="pc, fisher_z, majority, 1" />
<testcase classname="pcalg" name="pc, fisher_z, majority, 2" />
<testcase classname="pcalg" name="pc, fisher_z, majority, 3" />
<testcase classname="pcalg" name="pc, fisher_z, majority, 4" />
<testcase classname="pcalg" name="pc, fisher_z, majority, 5" />
<testcase classname="pcalg" name="pc, fisher_z, majority, 6" />
<testcase classname="pcalg" name="pc, fisher_z, majority, 7" />
<testcase classname="pcalg" name="pc, fisher_z, majority, 8" />
<testcase classname="pcalg" name="pc, fisher_z, majority, 9" />
<testcase classname="pcalg" name="pc, fisher_z, majority, 10" />
<testcase classname="pcalg" name="pc, scrambled, majority, 1" />
<testcase classname="pcalg" name="pc, scrambled, majority, 2" />
<testcase classname="pcalg" name="pc, scrambled, majority, 3" />
<testcase classname="pcalg" name="pc, scrambled, majority, 4" />
<testcase classname="pcalg" name="pc, scrambled, majority, 5" />
<testcase classname="pcalg" name="pc, scrambled, majority, 6" />
<testcase classname="pcalg" name="pc, scrambled, majority, 7" />
<testcase classname="pcalg" name="pc, scrambled, majority, 8" />
<testcase classname="pcalg" name="pc, scrambled, majority, 9" />
<testcase classname="pcalg" name="pc, scrambled, majority, 10" />
<testcase classname="pcalg" name="fci, fisher_z, pcalg's conservative, 1" />
<testcase classname="pcalg" name="fci, fisher_z, pcalg's conservative, 2" />
<testcase classname="pcalg" name="fci, fisher_z, pcalg's conservative, 3" />
<testcase classname="pcalg" name="fci, fisher_z, pcalg's conservative, 4" />
<testcase classname="pcalg" name="fci, fisher_z, pcalg's conservative, 5" />
<testcase classname="pcalg" name="fci, fisher_z, pcalg's conservative, 6" />
<testcase classname="pcalg" name="fci, fisher_z, pcalg's conservative, 7" />
<testcase classname="pcalg" name="fci, fisher_z, pcalg's conservative, 8" />
<testcase classname="pcalg" name="fci, fisher_z, pcalg's conservative, 9" />
<testcase classname="pcalg" name="fci, fisher_z, pcalg's conservative, 10" />
<testcase classname="pcalg" name="fci, scrambled, pcalg's conservative, 1" />
<testcase classname="pcalg" name="fci, scrambled, pcalg's conservative, 2" />
<testcase classname="pcalg" name="fci, scrambled, pcalg's conservative, 3" />
<testcase classname="pcalg" name="fci, scrambled, pcalg's conservative, 4" />
<testcase classname="pcalg" name="fci, scrambled, pcalg's conservative, 5" />
<testcase classname="pcalg" name="fci, scrambled, pcalg's conservative, 6" />
<testcase classname="pcalg" name="fci, scrambled, pcalg's conservative, 7" />
<testcase classname="pcalg" name="fci, scrambled, pcalg's conservative, 8" />
<testcase classname="pcalg" name="fci, scrambled, pcalg's conservative, 9" />
<testcase classname="pcalg" name="fci, scrambled, pcalg's conservative, 10" />
<testcase classname="pcalg" name="rfci, fisher_z, pcalg's conservative, 1" />
<testcase classname="pcalg" name="rfci, fisher_z, pcalg's conservative, 2" />
<testcase classname="pcalg" name="rfci, fisher_z, pcalg's conservative, 3" />
<testcase classname="pcalg" name="rfci, fisher_z, pcalg's conservative, 4" />
<testcase classname="pcalg" name="rfci, fisher_z, pcalg's conservative, 5" />
<testcase classname="pcalg" name="rfci, fisher_z, pcalg's conservative, 6" />
<testcase classname="pcalg" name="rfci, fisher_z, pcalg's conservative, 7" />
<testcase classname="pcalg" name="rfci, fisher_z, pcalg's conservative, 8" />
<testcase classname="pcalg" name="rfci, fisher_z, pcalg's conservative, 9" />
<testcase classname="pcalg" name="rfci, fisher_z, pcalg's conservative, 10" />
<testcase classname="pcalg" name="rfci, scrambled, pcalg's conservative, 1" />
<testcase classname="pcalg" name="rfci, scrambled, pcalg's conservative, 2" />
<testcase classname="pcalg" name="rfci, scrambled, pcalg's conservative, 3" />
<testcase classname="pcalg" name="rfci, scrambled, pcalg's conservative, 4" />
<testcase classname="pcalg" name="rfci, scrambled, pcalg's conservative, 5" />
<testcase classname="pcalg" name="rfci, scrambled, pcalg's conservative, 6" />
<testcase classname="pcalg" name="rfci, scrambled, pcalg's conservative, 7" />
<testcase classname="pcalg" name="rfci, scrambled, pcalg's conservative, 8" />
<testcase classname="pcalg" name="rfci, scrambled, pcalg's conservative, 9" />
<testcase classname="pcalg" name="rfci, scrambled, pcalg's conservative, 10" />
<testcase classname="pcalg" name="fci, fisher_z, pcalg's majority, 1" />
<testcase classname="pcalg" name="fci, fisher_z, pcalg's majority, 2" />
<testcase classname="pcalg" name="fci, fisher_z, pcalg's majority, 3" />
<testcase classname="pcalg" name="fci, fisher_z, pcalg's majority, 4" />
<testcase classname="pcalg" name="fci, fisher_z, pcalg's majority, 5" />
<testcase classname="pcalg" name="fci, fisher_z, pcalg's majority, 6" />
<testcase classname="pcalg" name="fci, fisher_z, pcalg's majority, 7" />
<testcase classname="pcalg" name="fci, fisher_z, pcalg's majority, 8" />
<testcase classname="pcalg" name="fci, fisher_z, pcalg's majority, 9" />
<testcase classname="pcalg" name="fci, fisher_z, pcalg's majority, 10" />
<testcase classname="pcalg" name="fci, scrambled, pcalg's majority, 1" />
<testcase classname="pcalg" name="fci, scrambled, pcalg's majority, 2" />
<testcase classname="pcalg" name="fci, scrambled, pcalg's majority, 3" />
<testcase classname="pcalg" name="fci, scrambled, pcalg's majority, 4" />
<testcase classname="pcalg" name="fci, scrambled, pcalg's majority, 5" />
<testcase classname="pcalg" name="fci, scrambled, pcalg's majority, 6" />
<testcase classname="pcalg" name="fci, scrambled, pcalg's majority, 7" />
<testcase classname="pcalg" name="fci, scrambled, pcalg's majority, 8" />
<testcase classname="pcalg" name="fci, scrambled, pcalg's majority, 9" />
<testcase classname="pcalg" name="fci, scrambled, pcalg's majority, 10" />
<testcase classname="pcalg" name="rfci, fisher_z, pcalg's majority, 1" />
<testcase classname="pcalg" name="rfci, fisher_z, pcalg's majority, 2" />
<testcase classname="pcalg" name="rfci, fisher_z, pcalg's majority, 3" />
<testcase classname="pcalg" name="rfci, fisher_z, pcalg's majority, 4" />
<testcase classname="pcalg" name="rfci, fisher_z, pcalg's majority, 5" />
<testcase classname="pcalg" name="rfci, fisher_z, pcalg's majority, 6" />
<testcase classname="pcalg" name="rfci, fisher_z, pcalg's majority, 7" />
<testcase classname="pcalg" name="rfci, fisher_z, pcalg's majority, 8" />
<testcase classname="pcalg" name="rfci, fisher_z, pcalg's majority, 9" />
<testcase classname="pcalg" name="rfci, fisher_z, pcalg's majority, 10" />
<testcase classname="pcalg" name="rfci, scrambled, pcalg's majority, 1" />
<testcase classname="pcalg" name="rfci, scrambled, pcalg's majority, 2" />
<testcase classname="pcalg" name="rfci, scrambled, pcalg's majority, 3" />
<testcase classname="pcalg" name="rfci, scrambled, pcalg's majority, 4" />
<testcase classname="pcalg" name="rfci, scrambled, pcalg's majority, 5" />
<testcase classname="pcalg" name="rfci, scrambled, pcalg's majority, 6" />
<testcase classname="pcalg" name="rfci, scrambled, pcalg's majority, 7" />
<testcase classname="pcalg" name="rfci, scrambled, pcalg's majority, 8" />
<testcase classname="pcalg" name="rfci, scrambled, pcalg's majority, 9" />
<testcase classname="pcalg" name="rfci, scrambled, pcalg's majority, 10" />
<testcase classname="pcalg" name="pc, fisher_z, majority and m.max, 1" />
<testcase classname="pcalg" name="pc, fisher_z, majority and m.max, 2" />
<testcase classname="pcalg" name="pc, fisher_z, majority and m.max, 3" />
<testcase classname="pcalg" name="pc, fisher_z, majority and m.max, 4" />
<testcase classname="pcalg" name="pc, fisher_z, majority and m.max, 5" />
<testcase classname="pcalg" name="pc, fisher_z, majority and m.max, 6" />
<testcase classname="pcalg" name="pc, fisher_z, majority and m.max, 7" />
<testcase classname="pcalg" name="pc, fisher_z, majority and m.max, 8" />
<testcase classname="pcalg" name="pc, fisher_z, majority and m.max, 9" />
<testcase classname="pcalg" name="pc, fisher_z, majority and m.max, 10" />
<testcase classname="pcalg" name="pc, scrambled, majority and m.max, 1" />
<testcase classname="pcalg" name="pc, scrambled, majority and m.max, 2" />
<testcase classname="pcalg" name="pc, scrambled, majority and m.max, 3" />
<testcase classname="pcalg" name="pc, scrambled, majority and m.max, 4" />
<testcase classname="pcalg" name="pc, scrambled, majority and m.max, 5" />
<testcase classname="pcalg" name="pc, scrambled, majority and m.max, 6" />
<testcase classname="pcalg" name="pc, scrambled, majority and m.max, 7" />
<testcase classname="pcalg" name="pc, scrambled, majority and m.max, 8" />
<testcase classname="pcalg" name="pc, scrambled, majority and m.max, 9" />
<testcase classname="pcalg" name="pc, scrambled, majority and m.max, 10" />
<testcase classname="pcalg" name="fci, fisher_z, majority and m.max, 1" />
<testcase classname="pcalg" name="fci, fisher_z, majority and m.max, 2" />
<testcase classname="pcalg" name="fci, fisher_z, majority and m.max, 3" />
<testcase classname="pcalg" name="fci, fisher_z, majority and m.max, 4" />
<testcase classname="pcalg" name="fci, fisher_z, majority and m.max, 5" />
<testcase classname="pcalg" name="fci, fisher_z, majority and m.max, 6" />
<testcase classname="pcalg" name="fci, fisher_z, majority and m.max, 7" />
<testcase classname="pcalg" name="fci, fisher_z, majority and m.max, 8" />
<testcase classname="pcalg" name="fci, fisher_z, majority and m.max, 9" />
<testcase classname="pcalg" name="fci, fisher_z, majority and m.max, 10" />
<testcase classname="pcalg" name="fci, scrambled, majority and m.max, 1" />
<testcase classname="pcalg" name="fci, scrambled, majority and m.max, 2" />
<testcase classname="pcalg" name="fci, scrambled, majority and m.max, 3" />
<testcase classname="pcalg" name="fci, scrambled, majority and m.max, 4" />
<testcase classname="pcalg" name="fci, scrambled, majority and m.max, 5" />
<testcase classname="pcalg" name="fci, scrambled, majority and m.max, 6" />
<testcase classname="pcalg" name="fci, scrambled, majority and m.max, 7" />
<testcase classname="pcalg" name="fci, scrambled, majority and m.max, 8" />
<testcase classname="pcalg" name="fci, scrambled, majority and m.max, 9" />
<testcase classname="pcalg" name="fci, scrambled, majority and m.max, 10" />
<testcase classname="pcalg" name="rfci, fisher_z, majority and m.max, 1" />
<testcase classname="pcalg" name="rfci, fisher_z, majority and m.max, 2" />
<testcase classname="pcalg" name="rfci, fisher_z, majority and m.max, 3" />
<testcase classname="pcalg" name="rfci, fisher_z, majority and m.max, 4" />
<testcase classname="pcalg" name="rfci, fisher_z, majority and m.max, 5" />
<testcase classname="pcalg" name="rfci, fisher_z, majority and m.max, 6" />
<testcase classname="pcalg" name="rfci, fisher_z, majority and m.max, 7" />
<testcase classname="pcalg" name="rfci, fisher_z, majority and m.max, 8" />
<testcase classname="pcalg" name="rfci, fisher_z, majority and m.max, 9" />
<testcase classname="pcalg" name="rfci, fisher_z, majority and m.max, 10" />
<testcase classname="pcalg" name="rfci, scrambled, majority and m.max, 1" />
<testcase classname="pcalg" name="rfci, scrambled, majority and m.max, 2" />
<testcase classname="pcalg" name="rfci, scrambled, majority and m.max, 3" />
<testcase classname="pcalg" name="rfci, scrambled, majority and m.max, 4" />
<testcase classname="pcalg" name="rfci, scrambled, majority and m.max, 5" />
<testcase classname="pcalg" name="rfci, scrambled, majority and m.max, 6" />
<testcase classname="pcalg" name="rfci, scrambled, majority and m.max, 7" />
<testcase classname="pcalg" name="rfci, scrambled, majority and m.max, 8" />
<testcase classname="pcalg" name="rfci, scrambled, majority and m.max, 9" />
<testcase classname="pcalg" name="rfci, scrambled, majority and m.max, 10" />
<testcase classname="pcalg" name="pc, fisher_z, solve.confl, 1" />
<testcase classname="pcalg" name="pc, fisher_z, solve.confl, 2" />
<testcase classname="pcalg" name="pc, fisher_z, solve.confl, 3" />
<testcase classname="pcalg" name="pc, fisher_z, solve.confl, 4" />
<testcase classname="pcalg" name="pc, fisher_z, solve.confl, 5" />
<testcase classname="pcalg" name="pc, fisher_z, solve.confl, 6" />
<testcase classname="pcalg" name="pc, fisher_z, solve.confl, 7" />
<testcase classname="pcalg" name="pc, fisher_z, solve.confl, 8" />
<testcase classname="pcalg" name="pc, fisher_z, solve.confl, 9" />
<testcase classname="pcalg" name="pc, fisher_z, solve.confl, 10" />
<testcase classname="pcalg" name="pc, scrambled, solve.confl, 1" />
<testcase classname="pcalg" name="pc, scrambled, solve.confl, 2" />
<testcase classname="pcalg" name="pc, scrambled, solve.confl, 3" />
<testcase classname="pcalg" name="pc, scrambled, solve.confl, 4" />
<testcase classname="pcalg" name="pc, scrambled, solve.confl, 5" />
<testcase classname="pcalg" name="pc, scrambled, solve.confl, 6" />
<testcase classname="pcalg" name="pc, scrambled, solve.confl, 7" />
<testcase classname="pcalg" name="pc, scrambled, solve.confl, 8" />
<testcase classname="pcalg" name="pc, scrambled, solve.confl, 9" />
<testcase classname="pcalg" name="pc, scrambled, solve.confl, 10" />
<testcase classname="pcalg" name="fci, fisher_z, selectionBias, 1" />
<testcase classname="pcalg" name="fci, fisher_z, selectionBias, 2" />
<testcase classname="pcalg" name="fci, fisher_z, selectionBias, 3" />
<testcase classname="pcalg" name="fci, fisher_z, selectionBias, 4" />
<testcase classname="pcalg" name="fci, fisher_z, selectionBias, 5" />
<testcase classname="pcalg" name="fci, fisher_z, selectionBias, 6" />
<testcase classname="pcalg" name="fci, fisher_z, selectionBias, 7" />
<testcase classname="pcalg" name="fci, fisher_z, selectionBias, 8" />
<testcase classname="pcalg" name="fci, fisher_z, selectionBias, 9" />
<testcase classname="pcalg" name="fci, fisher_z, selectionBias, 10" />
<testcase classname="pcalg" name="fci, scrambled, selectionBias, 1" />
<testcase classname="pcalg" name="fci, scrambled, selectionBias, 2" />
<testcase classname="pcalg" name="fci, scrambled, selectionBias, 3" />
<testcase classname="pcalg" name="fci, scrambled, selectionBias, 4" />
<testcase classname="pcalg" name="fci, scrambled, selectionBias, 5" />
<testcase classname="pcalg" name="fci, scrambled, selectionBias, 6" />
<testcase classname="pcalg" name="fci, scrambled, selectionBias, 7" />
<testcase classname="pcalg" name="fci, scrambled, selectionBias, 8" />
<testcase classname="pcalg" name="fci, scrambled, selectionBias, 9" />
<testcase classname="pcalg" name="fci, scrambled, selectionBias, 10" />
<testcase classname="pcalg" name="rfci, fisher_z, rules, 1" />
<testcase classname="pcalg" name="rfci, fisher_z, rules, 2" />
<testcase classname="pcalg" name="rfci, fisher_z, rules, 3" />
<testcase classname="pcalg" name="rfci, fisher_z, rules, 4" />
<testcase classname="pcalg" name="rfci, fisher_z, rules, 5" />
<testcase classname="pcalg" name="rfci, fisher_z, rules, 6" />
<testcase classname="pcalg" name="rfci, fisher_z, rules, 7" />
<testcase classname="pcalg" name="rfci, fisher_z, rules, 8" />
<testcase classname="pcalg" name="rfci, fisher_z, rules, 9" />
<testcase classname="pcalg" name="rfci, fisher_z, rules, 10" />
<testcase classname="pcalg" name="rfci, scrambled, rules, 1" />
<testcase classname="pcalg" name="rfci, scrambled, rules, 2" />
<testcase classname="pcalg" name="rfci, scrambled, rules, 3" />
<testcase classname="pcalg" name="rfci, scrambled, rules, 4" />
<testcase classname="pcalg" name="rfci, scrambled, rules, 5" />
<testcase classname="pcalg" name="rfci, scrambled, rules, 6" />
<testcase classname="pcalg" name="rfci, scrambled, rules, 7" />
<testcase classname="pcalg" name="rfci, scrambled, rules, 8" />
<testcase classname="pcalg" name="rfci, scrambled, rules, 9" />
<testcase classname="pcalg" name="rfci, scrambled, rules, 10" />
<testcase classname="pcalg" name="fci, fisher_z, pdsep.max, 1" />
<testcase classname="pcalg" name="fci, fisher_z, pdsep.max, 2" />
<testcase classname="pcalg" name="fci, fisher_z, pdsep.max, 3" />
<testcase classname="pcalg" name="fci, fisher_z, pdsep.max, 4" />
<testcase classname="pcalg" name="fci, fisher_z, pdsep.max, 5" />
<testcase classname="pcalg" name="fci, fisher_z, pdsep.max, 6" />
<testcase classname="pcalg" name="fci, fisher_z, pdsep.max, 7" />
<testcase classname="pcalg" name="fci, fisher_z, pdsep.max, 8" />
<testcase classname="pcalg" name="fci, fisher_z, pdsep.max, 9" />
<testcase classname="pcalg" name="fci, fisher_z, pdsep.max, 10" />
<testcase classname="pcalg" name="fci, scrambled, pdsep.max, 1" />
<testcase classname="pcalg" name="fci, scrambled, pdsep.max, 2" />
<testcase classname="pcalg" name="fci, scrambled, pdsep.max, 3" />
<testcase classname="pcalg" name="fci, scrambled, pdsep.max, 4" />
<testcase classname="pcalg" name="fci, scrambled, pdsep.max, 5" />
<testcase classname="pcalg" name="fci, scrambled, pdsep.max, 6" />
<testcase classname="pcalg" name="fci, scrambled, pdsep.max, 7" />
<testcase classname="pcalg" name="fci, scrambled, pdsep.max, 8" />
<testcase classname="pcalg" name="fci, scrambled, pdsep.max, 9" />
<testcase classname="pcalg" name="fci, scrambled, pdsep.max, 10" />
<testcase classname="pcalg" name="fci, fisher_z, doPdsep, 1" />
<testcase classname="pcalg" name="fci, fisher_z, doPdsep, 2" />
<testcase classname="pcalg" name="fci, fisher_z, doPdsep, 3" />
<testcase classname="pcalg" name="fci, fisher_z, doPdsep, 4" />
<testcase classname="pcalg" name="fci, fisher_z, doPdsep, 5" />
<testcase classname="pcalg" name="fci, fisher_z, doPdsep, 6" />
<testcase classname="pcalg" name="fci, fisher_z, doPdsep, 7" />
<testcase classname="pcalg" name="fci, fisher_z, doPdsep, 8" />
<testcase classname="pcalg" name="fci, fisher_z, doPdsep, 9" />
<testcase classname="pcalg" name="fci, fisher_z, doPdsep, 10" />
<testcase classname="pcalg" name="fci, scrambled, doPdsep, 1" />
<testcase classname="pcalg" name="fci, scrambled, doPdsep, 2" />
<testcase classname="pcalg" name="fci, scrambled, doPdsep, 3" />
<testcase classname="pcalg" name="fci, scrambled, doPdsep, 4" />
<testcase classname="pcalg" name="fci, scrambled, doPdsep, 5" />
<testcase classname="pcalg" name="fci, scrambled, doPdsep, 6" />
<testcase classname="pcalg" name="fci, scrambled, doPdsep, 7" />
<testcase classname="pcalg" name="fci, scrambled, doPdsep, 8" />
<testcase classname="pcalg" name="fci, scrambled, doPdsep, 9" />
<testcase classname="pcalg" name="fci, scrambled, doPdsep, 10" />
<testcase classname="pcalg" name="pc, CYTO, alpha 0.01" />
<testcase classname="pcalg" name="pc, CYTO, alpha 0.05" />
<testcase classname="pcalg" name="fci, CYTO, alpha 0.01" />
<testcase classname="pcalg" name="fci, CYTO, alpha 0.05" />
<testcase classname="pcalg" name="rfci, CYTO, alpha 0.01" />
<testcase classname="pcalg" name="rfci, CYTO, alpha 0.05" />
</testsuite>
<testsuite name="toolbox" tests="285" failures="0" errors="0" skipped="8">
<properties>
<property name="R" value="R 4.2.2 (live) on x86_64-pc-linux-gnu, Debian GNU/Linux 12 (bookworm); BLAS blas/libblas.so.3.11.0; LAPACK lapack/liblapack.so.3.11.0 (3.11.0)" />
</properties>
<testcase classname="toolbox" name="counts 1" />
<testcase classname="toolbox" name="counts 2" />
<testcase classname="toolbox" name="counts 3" />
<testcase classname="toolbox" name="counts 4" />
<testcase classname="toolbox" name="counts 5" />
<testcase classname="toolbox" name="counts 6" />
<testcase classname="toolbox" name="counts 7" />
<testcase classname="toolbox" name="counts 8" />
<testcase classname="toolbox" name="counts 9" />
<testcase classname="toolbox" name="counts 10" />
<testcase classname="toolbox" name="counts 11" />
<testcase classname="toolbox" name="counts 12" />
<testcase classname="toolbox" name="counts 13" />
<testcase classname="toolbox" name="counts 14" />
<testcase classname="toolbox" name="counts 15" />
<testcase classname="toolbox" name="counts 16" />
<testcase classname="toolbox" name="counts 17" />
<testcase classname="toolbox" name="counts 18" />
<testcase classname="toolbox" name="counts 19" />
<testcase classname="toolbox" name="counts 20" />
<testcase classname="toolbox" name="counts 21" />
<testcase classname="toolbox" name="counts 22" />
<testcase classname="toolbox" name="counts 23" />
<testcase classname="toolbox" name="counts 24" />
<testcase classname="toolbox" name="counts 25" />
<testcase classname="toolbox" name="counts 26" />
<testcase classname="toolbox" name="counts 27" />
<testcase classname="toolbox" name="counts 28" />
<testcase classname="toolbox" name="counts 29" />
<testcase classname="toolbox" name="counts 30" />
<testcase classname="toolbox" name="counts 31" />
<testcase classname="toolbox" name="counts 32" />
<testcase classname="toolbox" name="counts 33" />
<testcase classname="toolbox" name="counts 34" />
<testcase classname="toolbox" name="counts 35" />
<testcase classname="toolbox" name="counts 36" />
<testcase classname="toolbox" name="counts 37" />
<testcase classname="toolbox" name="counts 38" />
<testcase classname="toolbox" name="counts 39" />
<testcase classname="toolbox" name="counts 40" />
<testcase classname="toolbox" name="counts 41" />
<testcase classname="toolbox" name="counts 42" />
<testcase classname="toolbox" name="counts 43" />
<testcase classname="toolbox" name="counts 44" />
<testcase classname="toolbox" name="counts 45" />
<testcase classname="toolbox" name="counts 46" />
<testcase classname="toolbox" name="counts 47" />
<testcase classname="toolbox" name="counts 48" />
<testcase classname="toolbox" name="counts 49" />
<testcase classname="toolbox" name="counts 50" />
<testcase classname="toolbox" name="counts 51" />
<testcase classname="toolbox" name="counts 52" />
<testcase classname="toolbox" name="counts 53" />
<testcase classname="toolbox" name="counts 54" />
<testcase classname="toolbox" name="counts 55" />
<testcase classname="toolbox" name="counts 56" />
<testcase classname="toolbox" name="counts 57" />
<testcase classname="toolbox" name="counts 58" />
<testcase classname="toolbox" name="counts 59" />
<testcase classname="toolbox" name="counts 60" />
<testcase classname="toolbox" name="counts 61" />
<testcase classname="toolbox" name="counts 62" />
<testcase classname="toolbox" name="counts 63" />
<testcase classname="toolbox" name="counts 64" />
<testcase classname="toolbox" name="counts 65" />
<testcase classname="toolbox" name="counts 66" />
<testcase classname="toolbox" name="counts 67" />
<testcase classname="toolbox" name="counts 68" />
<testcase classname="toolbox" name="counts 69" />
<testcase classname="toolbox" name="counts 70" />
<testcase classname="toolbox" name="counts 71" />
<testcase classname="toolbox" name="counts 72" />
<testcase classname="toolbox" name="counts 73" />
<testcase classname="toolbox" name="counts 74" />
<testcase classname="toolbox" name="counts 75" />
<testcase classname="toolbox" name="counts 76" />
<testcase classname="toolbox" name="counts 77" />
<testcase classname="toolbox" name="counts 78" />
<testcase classname="toolbox" name="counts 79" />
<testcase classname="toolbox" name="counts 80" />
<testcase classname="toolbox" name="counts 81" />
<testcase classname="toolbox" name="counts 82" />
<testcase classname="toolbox" name="counts 83" />
<testcase classname="toolbox" name="counts 84" />
<testcase classname="toolbox" name="counts 85" />
<testcase classname="toolbox" name="counts 86" />
<testcase classname="toolbox" name="counts 87" />
<testcase classname="toolbox" name="counts 88" />
<testcase classname="toolbox" name="counts 89" />
<testcase classname="toolbox" name="counts 90" />
<testcase classname="toolbox" name="counts 91" />
<testcase classname="toolbox" name="counts 92" />
<testcase classname="toolbox" name="counts 93" />
<testcase classname="toolbox" name="counts 94" />
<testcase classname="toolbox" name="counts 95" />
<testcase classname="toolbox" name="counts 96" />
<testcase classname="toolbox" name="counts 97" />
<testcase classname="toolbox" name="counts 98" />
<testcase classname="toolbox" name="counts 99" />
<testcase classname="toolbox" name="counts 100" />
<testcase classname="toolbox" name="counts 101" />
<testcase classname="toolbox" name="counts 102" />
<testcase classname="toolbox" name="counts 103" />
<testcase classname="toolbox" name="counts 104" />
<testcase classname="toolbox" name="counts 105" />
<testcase classname="toolbox" name="counts 106" />
<testcase classname="toolbox" name="counts 107" />
<testcase classname="toolbox" name="counts 108" />
<testcase classname="toolbox" name="counts 109" />
<testcase classname="toolbox" name="counts 110" />
<testcase classname="toolbox" name="counts 111" />
<testcase classname="toolbox" name="counts 112" />
<testcase classname="toolbox" name="counts 113" />
<testcase classname="toolbox" name="counts 114" />
<testcase classname="toolbox" name="counts 115" />
<testcase classname="toolbox" name="counts 116" />
<testcase classname="toolbox" name="counts 117" />
<testcase classname="toolbox" name="counts 118" />
<testcase classname="toolbox" name="counts 119" />
<testcase classname="toolbox" name="counts 120" />
<testcase classname="toolbox" name="graph 1" />
<testcase classname="toolbox" name="graph 2" />
<testcase classname="toolbox" name="graph 3" />
<testcase classname="toolbox" name="graph 4" />
<testcase classname="toolbox" name="graph 5" />
<testcase classname="toolbox" name="graph 6" />
<testcase classname="toolbox" name="graph 7" />
<testcase classname="toolbox" name="graph 8" />
<testcase classname="toolbox" name="graph 9" />
<testcase classname="toolbox" name="graph 10" />
<testcase classname="toolbox" name="graph 11" />
<testcase classname="toolbox" name="graph 12" />
<testcase classname="toolbox" name="graph 13" />
<testcase classname="toolbox" name="graph 14" />
<testcase classname="toolbox" name="graph 15" />
<testcase classname="toolbox" name="graph 16" />
<testcase classname="toolbox" name="graph 17" />
<testcase classname="toolbox" name="graph 18" />
<testcase classname="toolbox" name="graph 19" />
<testcase classname="toolbox" name="graph 20" />
<testcase classname="toolbox" name="graph 21" />
<testcase classname="toolbox" name="graph 22" />
<testcase classname="toolbox" name="graph 23" />
<testcase classname="toolbox" name="graph 24" />
<testcase classname="toolbox" name="graph 25" />
<testcase classname="toolbox" name="graph 26" />
<testcase classname="toolbox" name="graph 27" />
<testcase classname="toolbox" name="graph 28" />
<testcase classname="toolbox" name="graph 29" />
<testcase classname="toolbox" name="graph 30" />
<testcase classname="toolbox" name="graph 31" />
<testcase classname="toolbox" name="graph 32" />
<testcase classname="toolbox" name="graph 33" />
<testcase classname="toolbox" name="graph 34" />
<testcase classname="toolbox" name="graph 35" />
<testcase classname="toolbox" name="graph 36" />
<testcase classname="toolbox" name="graph 37" />
<testcase classname="toolbox" name="graph 38" />
<testcase classname="toolbox" name="graph 39" />
<testcase classname="toolbox" name="graph 40" />
<testcase classname="toolbox" name="simulation 1" />
<testcase classname="toolbox" name="simulation 2" />
<testcase classname="toolbox" name="simulation 3" />
<testcase classname="toolbox" name="simulation 4" />
<testcase classname="toolbox" name="simulation 5" />
<testcase classname="toolbox" name="simulation 6" />
<testcase classname="toolbox" name="simulation 7" />
<testcase classname="toolbox" name="simulation 8" />
<testcase classname="toolbox" name="simulation 9" />
<testcase classname="toolbox" name="simulation 10" />
<testcase classname="toolbox" name="simulation 11" />
<testcase classname="toolbox" name="simulation 12" />
<testcase classname="toolbox" name="simulation 13" />
<testcase classname="toolbox" name="simulation 14" />
<testcase classname="toolbox" name="simulation 15" />
<testcase classname="toolbox" name="simulation 16" />
<testcase classname="toolbox" name="simulation 17" />
<testcase classname="toolbox" name="simulation 18" />
<testcase classname="toolbox" name="simulation 19" />
<testcase classname="toolbox" name="simulation 20" />
<testcase classname="toolbox" name="simulation 21" />
<testcase classname="toolbox" name="simulation 22" />
<testcase classname="toolbox" name="simulation 23" />
<testcase classname="toolbox" name="simulation 24" />
<testcase classname="toolbox" name="simulation 25" />
<testcase classname="toolbox" name="simulation 26" />
<testcase classname="toolbox" name="simulation 27" />
<testcase classname="toolbox" name="simulation 28" />
<testcase classname="toolbox" name="simulation 29" />
<testcase classname="toolbox" name="simulation 30" />
<testcase classname="toolbox" name="simulation 31" />
<testcase classname="toolbox" name="simulation 32" />
<testcase classname="toolbox" name="simulation 33" />
<testcase classname="toolbox" name="simulation 34" />
<testcase classname="toolbox" name="simulation 35" />
<testcase classname="toolbox" name="simulation 36" />
<testcase classname="toolbox" name="simulation 37" />
<testcase classname="toolbox" name="simulation 38" />
<testcase classname="toolbox" name="simulation 39" />
<testcase classname="toolbox" name="simulation 40" />
<testcase classname="toolbox" name="knowledge 1" />
<testcase classname="toolbox" name="knowledge 2" />
<testcase classname="toolbox" name="knowledge 3" />
<testcase classname="toolbox" name="knowledge 4" />
<testcase classname="toolbox" name="knowledge 5" />
<testcase classname="toolbox" name="knowledge 6" />
<testcase classname="toolbox" name="knowledge 7" />
<testcase classname="toolbox" name="knowledge 8" />
<testcase classname="toolbox" name="knowledge 9" />
<testcase classname="toolbox" name="knowledge 10" />
<testcase classname="toolbox" name="knowledge 11" />
<testcase classname="toolbox" name="knowledge 12" />
<testcase classname="toolbox" name="knowledge 13" />
<testcase classname="toolbox" name="knowledge 14" />
<testcase classname="toolbox" name="knowledge 15" />
<testcase classname="toolbox" name="knowledge 16" />
<testcase classname="toolbox" name="knowledge 17" />
<testcase classname="toolbox" name="knowledge 18" />
<testcase classname="toolbox" name="knowledge 19" />
<testcase classname="toolbox" name="knowledge 20" />
<testcase classname="toolbox" name="knowledge 21" />
<testcase classname="toolbox" name="knowledge 22" />
<testcase classname="toolbox" name="knowledge 23" />
<testcase classname="toolbox" name="knowledge 24" />
<testcase classname="toolbox" name="knowledge 25" />
<testcase classname="toolbox" name="knowledge 26" />
<testcase classname="toolbox" name="knowledge 27" />
<testcase classname="toolbox" name="knowledge 28" />
<testcase classname="toolbox" name="knowledge 29" />
<testcase classname="toolbox" name="knowledge 30" />
<testcase classname="toolbox" name="knowledge 31" />
<testcase classname="toolbox" name="knowledge 32" />
<testcase classname="toolbox" name="knowledge 33" />
<testcase classname="toolbox" name="knowledge 34" />
<testcase classname="toolbox" name="knowledge 35" />
<testcase classname="toolbox" name="knowledge 36" />
<testcase classname="toolbox" name="knowledge 37" />
<testcase classname="toolbox" name="knowledge 38" />
<testcase classname="toolbox" name="knowledge 39" />
<testcase classname="toolbox" name="knowledge 40" />
<testcase classname="toolbox" name="dag 1" />
<testcase classname="toolbox" name="dag 2" />
<testcase classname="toolbox" name="dag 3" />
<testcase classname="toolbox" name="dag 4" />
<testcase classname="toolbox" name="dag 5" />
<testcase classname="toolbox" name="cpdag 1" />
<testcase classname="toolbox" name="cpdag 2" />
<testcase classname="toolbox" name="cpdag 3" />
<testcase classname="toolbox" name="cpdag 4" />
<testcase classname="toolbox" name="cpdag 5" />
<testcase classname="toolbox" name="cpdag 6" />
<testcase classname="toolbox" name="cpdag 7" />
<testcase classname="toolbox" name="cpdag 8" />
<testcase classname="toolbox" name="cpdag 9" />
<testcase classname="toolbox" name="cpdag 10" />
<testcase classname="toolbox" name="pdag 1" />
<testcase classname="toolbox" name="pdag 2" />
<testcase classname="toolbox" name="pdag 3" />
<testcase classname="toolbox" name="pdag 4" />
<testcase classname="toolbox" name="pdag 5" />
<testcase classname="toolbox" name="pdag 6" />
<testcase classname="toolbox" name="pdag 7" />
<testcase classname="toolbox" name="pdag 8" />
<testcase classname="toolbox" name="pdag 9" />
<testcase classname="toolbox" name="pdag 10" />
<testcase classname="toolbox" name="pag 1" />
<testcase classname="toolbox" name="pag 2">
<skipped message="documented exception: pcalg's gac takes x o-&gt; for a causal edge" />
</testcase>
<testcase classname="toolbox" name="pag 3" />
<testcase classname="toolbox" name="pag 4" />
<testcase classname="toolbox" name="pag 5" />
<testcase classname="toolbox" name="pag 6">
<skipped message="documented exception: pcalg's gac takes x o-&gt; for a causal edge" />
</testcase>
<testcase classname="toolbox" name="pag 7" />
<testcase classname="toolbox" name="pag 8" />
<testcase classname="toolbox" name="pag 9" />
<testcase classname="toolbox" name="pag 10" />
<testcase classname="toolbox" name="pag 11" />
<testcase classname="toolbox" name="pag 12">
<skipped message="documented exception: pcalg's gac takes x o-&gt; for a causal edge" />
</testcase>
<testcase classname="toolbox" name="pag 13" />
<testcase classname="toolbox" name="pag 14">
<skipped message="documented exception: pcalg's gac takes x o-&gt; for a causal edge" />
</testcase>
<testcase classname="toolbox" name="pag 15">
<skipped message="documented exception: pcalg's gac takes x o-&gt; for a causal edge" />
</testcase>
<testcase classname="toolbox" name="pag 16" />
<testcase classname="toolbox" name="pag 17" />
<testcase classname="toolbox" name="pag 18">
<skipped message="documented exception: pcalg's gac takes x o-&gt; for a causal edge" />
</testcase>
<testcase classname="toolbox" name="pag 19">
<skipped message="documented exception: pcalg's gac takes x o-&gt; for a causal edge" />
</testcase>
<testcase classname="toolbox" name="pag 20">
<skipped message="documented exception: pcalg's gac takes x o-&gt; for a causal edge" />
</testcase>
</testsuite>
<testsuite name="blitz on abalone" tests="40" failures="0" errors="0" skipped="0">
<properties>
<property name="R" value="R 4.2.2 (live) on x86_64-pc-linux-gnu, Debian GNU/Linux 12 (bookworm); BLAS blas/libblas.so.3.11.0; LAPACK lapack/liblapack.so.3.11.0 (3.11.0)" />
</properties>
<testcase classname="blitz on abalone" name="query 1: Rings and Height given Viscera" />
<testcase classname="blitz on abalone" name="query 2: Sex and Length given Whole, Diam" />
<testcase classname="blitz on abalone" name="query 3: Length and Diam given Shell, Sex, Whole" />
<testcase classname="blitz on abalone" name="query 4: Whole and Length given Shucked, Viscera, Shell, Diam" />
<testcase classname="blitz on abalone" name="query 5: Rings and Viscera" />
<testcase classname="blitz on abalone" name="query 6: Whole and Rings given Sex" />
<testcase classname="blitz on abalone" name="query 7: Rings and Shucked given Whole, Viscera" />
<testcase classname="blitz on abalone" name="query 8: Length and Rings given Shucked, Sex, Height" />
<testcase classname="blitz on abalone" name="query 9: Sex and Height given Diam, Shucked, Length, Whole" />
<testcase classname="blitz on abalone" name="query 10: Shucked and Viscera" />
<testcase classname="blitz on abalone" name="query 11: Height and Rings given Shell" />
<testcase classname="blitz on abalone" name="query 12: Rings and Viscera given Shucked, Sex" />
<testcase classname="blitz on abalone" name="query 13: Shell and Height given Sex, Shucked, Length" />
<testcase classname="blitz on abalone" name="query 14: Viscera and Diam given Length, Shucked, Rings, Sex" />
<testcase classname="blitz on abalone" name="query 15: Length and Shucked" />
<testcase classname="blitz on abalone" name="query 16: Shucked and Sex given Diam" />
<testcase classname="blitz on abalone" name="query 17: Diam and Shell given Shucked, Height" />
<testcase classname="blitz on abalone" name="query 18: Shucked and Shell given Viscera, Diam, Sex" />
<testcase classname="blitz on abalone" name="query 19: Height and Whole given Sex, Viscera, Rings, Diam" />
<testcase classname="blitz on abalone" name="query 20: Shucked and Whole" />
<testcase classname="blitz on abalone" name="query 21: Sex and Whole given Shell" />
<testcase classname="blitz on abalone" name="query 22: Shucked and Sex given Shell, Diam" />
<testcase classname="blitz on abalone" name="query 23: Shucked and Length given Shell, Diam, Viscera" />
<testcase classname="blitz on abalone" name="query 24: Viscera and Height given Diam, Whole, Length, Shucked" />
<testcase classname="blitz on abalone" name="query 25: Sex and Diam" />
<testcase classname="blitz on abalone" name="query 26: Shell and Length given Whole" />
<testcase classname="blitz on abalone" name="query 27: Viscera and Shell given Whole, Height" />
<testcase classname="blitz on abalone" name="query 28: Shucked and Shell given Sex, Diam, Length" />
<testcase classname="blitz on abalone" name="query 29: Diam and Rings given Sex, Whole, Height, Shucked" />
<testcase classname="blitz on abalone" name="query 30: Rings and Whole" />
<testcase classname="blitz on abalone" name="query 31: Sex and Diam given Shucked" />
<testcase classname="blitz on abalone" name="query 32: Diam and Viscera given Shucked, Rings" />
<testcase classname="blitz on abalone" name="query 33: Diam and Height given Sex, Viscera, Shell" />
<testcase classname="blitz on abalone" name="query 34: Length and Shell given Shucked, Sex, Rings, Diam" />
<testcase classname="blitz on abalone" name="query 35: Viscera and Rings" />
<testcase classname="blitz on abalone" name="query 36: Height and Sex given Diam" />
<testcase classname="blitz on abalone" name="query 37: Whole and Shell given Diam, Height" />
<testcase classname="blitz on abalone" name="query 38: Length and Shell given Sex, Height, Viscera" />
<testcase classname="blitz on abalone" name="query 39: Length and Rings given Diam, Sex, Shell, Viscera" />
<testcase classname="blitz on abalone" name="query 40: Diam and Rings" />
</testsuite>
<testsuite name="blitz on airfoil" tests="40" failures="0" errors="0" skipped="0">
<properties>
<property name="R" value="R 4.2.2 (live) on x86_64-pc-linux-gnu, Debian GNU/Linux 12 (bookworm); BLAS blas/libblas.so.3.11.0; LAPACK lapack/liblapack.so.3.11.0 (3.11.0)" />
</properties>
<testcase classname="blitz on airfoil" name="query 1: Frequency and Velocity given Chord" />
<testcase classname="blitz on airfoil" name="query 2: Frequency and Attack given Pressure, Chord" />
<testcase classname="blitz on airfoil" name="query 3: Chord and Attack given Pressure, Velocity, Frequency" />
<testcase classname="blitz on airfoil" name="query 4: Displacement and Pressure given Attack, Velocity, Chord, Frequency" />
<testcase classname="blitz on airfoil" name="query 5: Frequency and Displacement" />
<testcase classname="blitz on airfoil" name="query 6: Displacement and Frequency given Pressure" />
<testcase classname="blitz on airfoil" name="query 7: Pressure and Displacement given Frequency, Attack" />
<testcase classname="blitz on airfoil" name="query 8: Attack and Frequency given Velocity, Chord, Displacement" />
<testcase classname="blitz on airfoil" name="query 9: Velocity and Chord given Attack, Pressure, Displacement, Frequency" />
<testcase classname="blitz on airfoil" name="query 10: Velocity and Pressure" />
<testcase classname="blitz on airfoil" name="query 11: Velocity and Attack given Pressure" />
<testcase classname="blitz on airfoil" name="query 12: Frequency and Pressure given Velocity, Displacement" />
<testcase classname="blitz on airfoil" name="query 13: Pressure and Attack given Chord, Velocity, Displacement" />
<testcase classname="blitz on airfoil" name="query 14: Pressure and Attack given Frequency, Displacement, Chord, Velocity" />
<testcase classname="blitz on airfoil" name="query 15: Pressure and Frequency" />
<testcase classname="blitz on airfoil" name="query 16: Chord and Pressure given Velocity" />
<testcase classname="blitz on airfoil" name="query 17: Pressure and Velocity given Attack, Chord" />
<testcase classname="blitz on airfoil" name="query 18: Chord and Frequency given Velocity, Displacement, Attack" />
<testcase classname="blitz on airfoil" name="query 19: Frequency and Pressure given Chord, Attack, Velocity, Displacement" />
<testcase classname="blitz on airfoil" name="query 20: Displacement and Pressure" />
<testcase classname="blitz on airfoil" name="query 21: Velocity and Displacement given Pressure" />
<testcase classname="blitz on airfoil" name="query 22: Velocity and Frequency given Displacement, Pressure" />
<testcase classname="blitz on airfoil" name="query 23: Pressure and Frequency given Displacement, Chord, Velocity" />
<testcase classname="blitz on airfoil" name="query 24: Chord and Attack given Displacement, Pressure, Velocity, Frequency" />
<testcase classname="blitz on airfoil" name="query 25: Attack and Velocity" />
<testcase classname="blitz on airfoil" name="query 26: Chord and Displacement given Attack" />
<testcase classname="blitz on airfoil" name="query 27: Attack and Frequency given Chord, Velocity" />
<testcase classname="blitz on airfoil" name="query 28: Attack and Pressure given Frequency, Displacement, Chord" />
<testcase classname="blitz on airfoil" name="query 29: Displacement and Velocity given Chord, Pressure, Attack, Frequency" />
<testcase classname="blitz on airfoil" name="query 30: Velocity and Frequency" />
<testcase classname="blitz on airfoil" name="query 31: Chord and Attack given Pressure" />
<testcase classname="blitz on airfoil" name="query 32: Chord and Frequency given Displacement, Attack" />
<testcase classname="blitz on airfoil" name="query 33: Pressure and Velocity given Displacement, Frequency, Chord" />
<testcase classname="blitz on airfoil" name="query 34: Displacement and Frequency given Chord, Attack, Pressure, Velocity" />
<testcase classname="blitz on airfoil" name="query 35: Pressure and Chord" />
<testcase classname="blitz on airfoil" name="query 36: Chord and Velocity given Frequency" />
<testcase classname="blitz on airfoil" name="query 37: Frequency and Velocity given Attack, Displacement" />
<testcase classname="blitz on airfoil" name="query 38: Frequency and Attack given Chord, Velocity, Pressure" />
<testcase classname="blitz on airfoil" name="query 39: Velocity and Frequency given Pressure, Chord, Displacement, Attack" />
<testcase classname="blitz on airfoil" name="query 40: Chord and Velocity" />
</testsuite>
<testsuite name="blitz on auto-mpg" tests="40" failures="0" errors="0" skipped="0">
<properties>
<property name="R" value="R 4.2.2 (live) on x86_64-pc-linux-gnu, Debian GNU/Linux 12 (bookworm); BLAS blas/libblas.so.3.11.0; LAPACK lapack/liblapack.so.3.11.0 (3.11.0)" />
</properties>
<testcase classname="blitz on auto-mpg" name="query 1: mpg and horsepower given origin" />
<testcase classname="blitz on auto-mpg" name="query 2: cylinders and weight given displacement, origin" />
<testcase classname="blitz on auto-mpg" name="query 3: displacement and origin given mpg, weight, acceleration" />
<testcase classname="blitz on auto-mpg" name="query 4: cylinders and acceleration given modelyear, origin, displacement, mpg" />
<testcase classname="blitz on auto-mpg" name="query 5: modelyear and weight" />
<testcase classname="blitz on auto-mpg" name="query 6: weight and mpg given modelyear" />
<testcase classname="blitz on auto-mpg" name="query 7: acceleration and weight given modelyear, cylinders" />
<testcase classname="blitz on auto-mpg" name="query 8: cylinders and acceleration given mpg, horsepower, displacement" />
<testcase classname="blitz on auto-mpg" name="query 9: mpg and horsepower given displacement, cylinders, weight, modelyear" />
<testcase classname="blitz on auto-mpg" name="query 10: modelyear and horsepower" />
<testcase classname="blitz on auto-mpg" name="query 11: horsepower and origin given cylinders" />
<testcase classname="blitz on auto-mpg" name="query 12: horsepower and mpg given acceleration, modelyear" />
<testcase classname="blitz on auto-mpg" name="query 13: origin and horsepower given mpg, cylinders, displacement" />
<testcase classname="blitz on auto-mpg" name="query 14: displacement and cylinders given acceleration, modelyear, mpg, weight" />
<testcase classname="blitz on auto-mpg" name="query 15: acceleration and origin" />
<testcase classname="blitz on auto-mpg" name="query 16: acceleration and mpg given displacement" />
<testcase classname="blitz on auto-mpg" name="query 17: displacement and acceleration given horsepower, origin" />
<testcase classname="blitz on auto-mpg" name="query 18: mpg and horsepower given weight, origin, modelyear" />
<testcase classname="blitz on auto-mpg" name="query 19: mpg and modelyear given acceleration, horsepower, displacement, origin" />
<testcase classname="blitz on auto-mpg" name="query 20: weight and horsepower" />
<testcase classname="blitz on auto-mpg" name="query 21: acceleration and weight given horsepower" />
<testcase classname="blitz on auto-mpg" name="query 22: horsepower and mpg given weight, acceleration" />
<testcase classname="blitz on auto-mpg" name="query 23: modelyear and acceleration given mpg, origin, displacement" />
<testcase classname="blitz on auto-mpg" name="query 24: modelyear and displacement given acceleration, cylinders, weight, origin" />
<testcase classname="blitz on auto-mpg" name="query 25: origin and acceleration" />
<testcase classname="blitz on auto-mpg" name="query 26: cylinders and modelyear given horsepower" />
<testcase classname="blitz on auto-mpg" name="query 27: displacement and weight given cylinders, acceleration" />
<testcase classname="blitz on auto-mpg" name="query 28: mpg and displacement given modelyear, cylinders, acceleration" />
<testcase classname="blitz on auto-mpg" name="query 29: cylinders and weight given origin, modelyear, horsepower, displacement" />
<testcase classname="blitz on auto-mpg" name="query 30: modelyear and weight" />
<testcase classname="blitz on auto-mpg" name="query 31: horsepower and acceleration given mpg" />
<testcase classname="blitz on auto-mpg" name="query 32: displacement and cylinders given origin, acceleration" />
<testcase classname="blitz on auto-mpg" name="query 33: mpg and weight given acceleration, horsepower, modelyear" />
<testcase classname="blitz on auto-mpg" name="query 34: mpg and weight given modelyear, origin, displacement, cylinders" />
<testcase classname="blitz on auto-mpg" name="query 35: displacement and modelyear" />
<testcase classname="blitz on auto-mpg" name="query 36: acceleration and displacement given modelyear" />
<testcase classname="blitz on auto-mpg" name="query 37: horsepower and mpg given modelyear, origin" />
<testcase classname="blitz on auto-mpg" name="query 38: cylinders and acceleration given mpg, origin, displacement" />
<testcase classname="blitz on auto-mpg" name="query 39: modelyear and displacement given horsepower, mpg, acceleration, origin" />
<testcase classname="blitz on auto-mpg" name="query 40: weight and displacement" />
</testsuite>
<testsuite name="blitz on sachs-conditions" tests="40" failures="0" errors="0" skipped="1">
<properties>
<property name="R" value="R 4.2.2 (live) on x86_64-pc-linux-gnu, Debian GNU/Linux 12 (bookworm); BLAS blas/libblas.so.3.11.0; LAPACK lapack/liblapack.so.3.11.0 (3.11.0)" />
</properties>
<testcase classname="blitz on sachs-conditions" name="query 1: pip2 and akt given raf" />
<testcase classname="blitz on sachs-conditions" name="query 2: mek and jnk given aktinhib, raf" />
<testcase classname="blitz on sachs-conditions" name="query 3: p38 and aktinhib given b2camp, akt, pkc" />
<testcase classname="blitz on sachs-conditions" name="query 4: g0076 and pip3 given pkc, aktinhib, pma, psitect" />
<testcase classname="blitz on sachs-conditions" name="query 5: mek and p38" />
<testcase classname="blitz on sachs-conditions" name="query 6: cd3_cd28 and g0076 given raf" />
<testcase classname="blitz on sachs-conditions" name="query 7: b2camp and plc given erk, p38" />
<testcase classname="blitz on sachs-conditions" name="query 8: p38 and erk given g0076, cd3_cd28, pkc" />
<testcase classname="blitz on sachs-conditions" name="query 9: erk and pka given cd3_cd28, b2camp, p38, akt" />
<testcase classname="blitz on sachs-conditions" name="query 10: pma and p38" />
<testcase classname="blitz on sachs-conditions" name="query 11: erk and aktinhib given mek" />
<testcase classname="blitz on sachs-conditions" name="query 12: icam2 and ly given aktinhib, erk" />
<testcase classname="blitz on sachs-conditions" name="query 13: raf and pma given pka, erk, akt" />
<testcase classname="blitz on sachs-conditions" name="query 14: cd3_cd28 and erk given pka, akt, jnk, raf" />
<testcase classname="blitz on sachs-conditions" name="query 15: pip2 and icam2">
<skipped message="documented exception: eigenvalues at rounding level choose the null law" />
</testcase>
<testcase classname="blitz on sachs-conditions" name="query 16: pka and psitect given aktinhib" />
<testcase classname="blitz on sachs-conditions" name="query 17: b2camp and akt given icam2, cd3_cd28" />
<testcase classname="blitz on sachs-conditions" name="query 18: psitect and raf given icam2, erk, pma" />
<testcase classname="blitz on sachs-conditions" name="query 19: pkc and akt given ly, psitect, jnk, aktinhib" />
<testcase classname="blitz on sachs-conditions" name="query 20: p38 and akt" />
<testcase classname="blitz on sachs-conditions" name="query 21: pma and mek given p38" />
<testcase classname="blitz on sachs-conditions" name="query 22: raf and jnk given g0076, p38" />
<testcase classname="blitz on sachs-conditions" name="query 23: psitect and cd3_cd28 given akt, pka, raf" />
<testcase classname="blitz on sachs-conditions" name="query 24: pma and plc given jnk, raf, icam2, aktinhib" />
<testcase classname="blitz on sachs-conditions" name="query 25: erk and pkc" />
<testcase classname="blitz on sachs-conditions" name="query 26: pip3 and aktinhib given u0126" />
<testcase classname="blitz on sachs-conditions" name="query 27: plc and b2camp given akt, aktinhib" />
<testcase classname="blitz on sachs-conditions" name="query 28: plc and pma given cd3_cd28, u0126, pkc" />
<testcase classname="blitz on sachs-conditions" name="query 29: ly and u0126 given b2camp, g0076, jnk, akt" />
<testcase classname="blitz on sachs-conditions" name="query 30: g0076 and pma" />
<testcase classname="blitz on sachs-conditions" name="query 31: psitect and pma given pip2" />
<testcase classname="blitz on sachs-conditions" name="query 32: mek and psitect given raf, cd3_cd28" />
<testcase classname="blitz on sachs-conditions" name="query 33: akt and pkc given icam2, mek, u0126" />
<testcase classname="blitz on sachs-conditions" name="query 34: pma and u0126 given mek, jnk, g0076, plc" />
<testcase classname="blitz on sachs-conditions" name="query 35: plc and aktinhib" />
<testcase classname="blitz on sachs-conditions" name="query 36: pma and icam2 given jnk" />
<testcase classname="blitz on sachs-conditions" name="query 37: psitect and pka given pkc, p38" />
<testcase classname="blitz on sachs-conditions" name="query 38: g0076 and pip3 given pma, akt, b2camp" />
<testcase classname="blitz on sachs-conditions" name="query 39: pip3 and cd3_cd28 given aktinhib, erk, pip2, g0076" />
<testcase classname="blitz on sachs-conditions" name="query 40: mek and raf" />
</testsuite>
<testsuite name="blitz on sachs-raw" tests="40" failures="0" errors="0" skipped="0">
<properties>
<property name="R" value="R 4.2.2 (live) on x86_64-pc-linux-gnu, Debian GNU/Linux 12 (bookworm); BLAS blas/libblas.so.3.11.0; LAPACK lapack/liblapack.so.3.11.0 (3.11.0)" />
</properties>
<testcase classname="blitz on sachs-raw" name="query 1: pkc and pip2 given akt" />
<testcase classname="blitz on sachs-raw" name="query 2: raf and mek given akt, plc" />
<testcase classname="blitz on sachs-raw" name="query 3: mek and plc given raf, pip3, pka" />
<testcase classname="blitz on sachs-raw" name="query 4: p38 and erk given akt, raf, pkc, pip3" />
<testcase classname="blitz on sachs-raw" name="query 5: pip3 and pkc" />
<testcase classname="blitz on sachs-raw" name="query 6: pkc and pip3 given p38" />
<testcase classname="blitz on sachs-raw" name="query 7: mek and p38 given pkc, pip2" />
<testcase classname="blitz on sachs-raw" name="query 8: raf and pip2 given plc, erk, mek" />
<testcase classname="blitz on sachs-raw" name="query 9: p38 and erk given pip2, pkc, pka, mek" />
<testcase classname="blitz on sachs-raw" name="query 10: pkc and akt" />
<testcase classname="blitz on sachs-raw" name="query 11: erk and pkc given pka" />
<testcase classname="blitz on sachs-raw" name="query 12: pkc and akt given pka, erk" />
<testcase classname="blitz on sachs-raw" name="query 13: p38 and akt given plc, mek, erk" />
<testcase classname="blitz on sachs-raw" name="query 14: pka and mek given p38, erk, jnk, akt" />
<testcase classname="blitz on sachs-raw" name="query 15: raf and plc" />
<testcase classname="blitz on sachs-raw" name="query 16: plc and pka given erk" />
<testcase classname="blitz on sachs-raw" name="query 17: akt and erk given pka, jnk" />
<testcase classname="blitz on sachs-raw" name="query 18: jnk and raf given pip2, pip3, p38" />
<testcase classname="blitz on sachs-raw" name="query 19: pkc and akt given pip2, p38, pip3, pka" />
<testcase classname="blitz on sachs-raw" name="query 20: erk and raf" />
<testcase classname="blitz on sachs-raw" name="query 21: pip3 and erk given raf" />
<testcase classname="blitz on sachs-raw" name="query 22: pkc and akt given p38, plc" />
<testcase classname="blitz on sachs-raw" name="query 23: erk and mek given akt, pip2, plc" />
<testcase classname="blitz on sachs-raw" name="query 24: mek and p38 given raf, plc, pka, jnk" />
<testcase classname="blitz on sachs-raw" name="query 25: p38 and pka" />
<testcase classname="blitz on sachs-raw" name="query 26: p38 and pip3 given akt" />
<testcase classname="blitz on sachs-raw" name="query 27: pka and pip3 given erk, jnk" />
<testcase classname="blitz on sachs-raw" name="query 28: raf and plc given p38, pkc, jnk" />
<testcase classname="blitz on sachs-raw" name="query 29: erk and jnk given pip2, raf, pip3, akt" />
<testcase classname="blitz on sachs-raw" name="query 30: raf and plc" />
<testcase classname="blitz on sachs-raw" name="query 31: erk and plc given akt" />
<testcase classname="blitz on sachs-raw" name="query 32: plc and jnk given raf, pkc" />
<testcase classname="blitz on sachs-raw" name="query 33: mek and pka given erk, raf, jnk" />
<testcase classname="blitz on sachs-raw" name="query 34: akt and jnk given pip2, raf, plc, pip3" />
<testcase classname="blitz on sachs-raw" name="query 35: plc and pip2" />
<testcase classname="blitz on sachs-raw" name="query 36: mek and raf given akt" />
<testcase classname="blitz on sachs-raw" name="query 37: pkc and p38 given mek, jnk" />
<testcase classname="blitz on sachs-raw" name="query 38: plc and raf given mek, jnk, akt" />
<testcase classname="blitz on sachs-raw" name="query 39: plc and jnk given p38, pip3, pkc, raf" />
<testcase classname="blitz on sachs-raw" name="query 40: mek and p38" />
</testsuite>
<testsuite name="blitz on yacht" tests="40" failures="0" errors="0" skipped="1">
<properties>
<property name="R" value="R 4.2.2 (live) on x86_64-pc-linux-gnu, Debian GNU/Linux 12 (bookworm); BLAS blas/libblas.so.3.11.0; LAPACK lapack/liblapack.so.3.11.0 (3.11.0)" />
</properties>
<testcase classname="blitz on yacht" name="query 1: cent-boy and beam-draught given res-resist" />
<testcase classname="blitz on yacht" name="query 2: prismatic and len-beam given len-disp, res-resist" />
<testcase classname="blitz on yacht" name="query 3: prismatic and len-disp given froude, cent-boy, beam-draught" />
<testcase classname="blitz on yacht" name="query 4: len-beam and prismatic given froude, len-disp, cent-boy, beam-draught" />
<testcase classname="blitz on yacht" name="query 5: len-beam and res-resist" />
<testcase classname="blitz on yacht" name="query 6: cent-boy and res-resist given len-beam" />
<testcase classname="blitz on yacht" name="query 7: len-beam and prismatic given froude, res-resist" />
<testcase classname="blitz on yacht" name="query 8: cent-boy and beam-draught given res-resist, froude, len-disp" />
<testcase classname="blitz on yacht" name="query 9: froude and prismatic given res-resist, len-beam, len-disp, beam-draught" />
<testcase classname="blitz on yacht" name="query 10: beam-draught and res-resist" />
<testcase classname="blitz on yacht" name="query 11: prismatic and beam-draught given cent-boy" />
<testcase classname="blitz on yacht" name="query 12: res-resist and froude given cent-boy, beam-draught" />
<testcase classname="blitz on yacht" name="query 13: beam-draught and cent-boy given prismatic, len-disp, res-resist" />
<testcase classname="blitz on yacht" name="query 14: prismatic and froude given res-resist, cent-boy, len-beam, len-disp" />
<testcase classname="blitz on yacht" name="query 15: froude and res-resist" />
<testcase classname="blitz on yacht" name="query 16: cent-boy and len-disp given froude" />
<testcase classname="blitz on yacht" name="query 17: froude and beam-draught given len-disp, cent-boy" />
<testcase classname="blitz on yacht" name="query 18: beam-draught and len-beam given cent-boy, res-resist, froude" />
<testcase classname="blitz on yacht" name="query 19: res-resist and froude given beam-draught, len-disp, cent-boy, len-beam" />
<testcase classname="blitz on yacht" name="query 20: beam-draught and froude" />
<testcase classname="blitz on yacht" name="query 21: len-beam and beam-draught given froude" />
<testcase classname="blitz on yacht" name="query 22: cent-boy and len-beam given froude, len-disp" />
<testcase classname="blitz on yacht" name="query 23: froude and cent-boy given res-resist, len-disp, beam-draught" />
<testcase classname="blitz on yacht" name="query 24: len-disp and froude given prismatic, len-beam, res-resist, beam-draught" />
<testcase classname="blitz on yacht" name="query 25: froude and prismatic" />
<testcase classname="blitz on yacht" name="query 26: res-resist and beam-draught given len-disp" />
<testcase classname="blitz on yacht" name="query 27: len-beam and prismatic given froude, cent-boy" />
<testcase classname="blitz on yacht" name="query 28: len-disp and res-resist given prismatic, froude, len-beam" />
<testcase classname="blitz on yacht" name="query 29: len-beam and prismatic given res-resist, beam-draught, len-disp, cent-boy" />
<testcase classname="blitz on yacht" name="query 30: len-beam and beam-draught" />
<testcase classname="blitz on yacht" name="query 31: froude and cent-boy given len-disp" />
<testcase classname="blitz on yacht" name="query 32: prismatic and len-disp given froude, cent-boy" />
<testcase classname="blitz on yacht" name="query 33: len-beam and froude given beam-draught, res-resist, cent-boy" />
<testcase classname="blitz on yacht" name="query 34: len-beam and res-resist given cent-boy, len-disp, prismatic, froude" />
<testcase classname="blitz on yacht" name="query 35: res-resist and froude" />
<testcase classname="blitz on yacht" name="query 36: len-disp and res-resist given beam-draught">
<skipped message="documented exception: eigenvalues at rounding level choose the null law" />
</testcase>
<testcase classname="blitz on yacht" name="query 37: cent-boy and res-resist given beam-draught, prismatic" />
<testcase classname="blitz on yacht" name="query 38: froude and cent-boy given prismatic, len-disp, beam-draught" />
<testcase classname="blitz on yacht" name="query 39: len-disp and beam-draught given cent-boy, froude, res-resist, len-beam" />
<testcase classname="blitz on yacht" name="query 40: len-disp and beam-draught" />
</testsuite>
</testsuites>

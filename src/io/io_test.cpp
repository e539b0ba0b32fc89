#include <doctest/doctest.h>
#include <fmt/core.h>
#include <unistd.h>

#include <filesystem>

#include "io/files.hpp"
#include "io/graphs/number_pairs.hpp"
#include "io/graphs/table.hpp"
#include "io/gzip.hpp"
#include "io/registry/registry.hpp"
#include "text/entities.hpp"
#include "text/text.hpp"
#include "text/unicode.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace {

using namespace std::string_literals;

/// "a b c: a-b b>c", and " | " between graphs; or the error.
std::string outcome(const std::string& name, const std::string& bytes, const ReadOptions& options = {}) {
  std::string shown;
  try {
    for (const Loaded& loaded : parse_documents(bytes, name, options)) {
      const Document& document = loaded.document;
      if (!shown.empty()) shown += " | ";
      for (Vertex v = 0; v < document.graph.n; ++v) shown += (v > 0 ? " " : "") + document.name(v).text;
      shown += ':';
      for (const auto [u, v] : document.graph.edges)
        shown += ' ' + document.name(u).text + (document.directed ? '>' : '-') + document.name(v).text;
    }
  } catch (const InputError& error) {
    return error.what();
  }
  return shown;
}

struct Sample {
  const char* name;
  std::string bytes;
  const char* expected;
};

void check_graphs(const std::vector<Sample>& samples) {
  for (const auto& [name, bytes, expected] : samples) CHECK(outcome(name, bytes) == expected);
}

/// `expected` is a part of the message.
void check_refusals(const std::vector<Sample>& samples) {
  for (const auto& [name, bytes, expected] : samples) {
    const std::string said = outcome(name, bytes);
    CAPTURE(said);
    CHECK((said.starts_with(name + ":"s) && contains(said, expected)));
  }
}

std::string warnings_of(const std::string& name, const std::string& bytes) {
  std::string all;
  (void)parse_documents(bytes, name, {.warn = [&](const std::string& warning) { all += warning + '\n'; }});
  return all;
}

std::string gzipped(std::string_view bytes) {
  Deflater deflater;
  const std::string start = deflater.pack(bytes);
  return start + deflater.finish();
}

constexpr const char* kEthanol =
    "\n  by hand\n\n  3  2  0  0  0  0  0  0  0  0999 V2000\n"
    "    0.0000    0.0000    0.0000 C   0  0\n-1000.0000-1000.5000    0.0000 C   0  0\n"
    "    2.0000    0.0000    0.0000 O   0  0\n  1  2  1  0\n  2  3  1  0\nM  END\n";

}  // namespace

TEST_CASE("an edge list stays one, however much it looks like another format") {
  check_graphs({{"g", "0 1\n1 0\n", "0 1: 0-1 1-0"},
                {"g", "0 1 2\n1 2 3\n2 3 4\n", "0 1 2 3: 0-1 1-2 2-3"},
                {"g", "1 2 3\n2 3 1\n3 1 1\n", "1 2 3: 1-2 2-3 3-1"},
                {"g", "1 2 5 9\n2 3 1 9\n3 4 1 9\n4 1 2 9\n", "1 2 3 4: 1-2 2-3 3-4 4-1"},
                {"g", "# edges\n1 2\n2 3\n", "1 2 3: 1-2 2-3"},
                {"g", "# 2019\n1 2\n# 2020\n2 3\n", "1 2 3: 1-2 2-3"},
                {"g", "# edges\na,b\nb,c\n", "a b c: a-b b-c"},
                {"g", "c d\np q\n", "c d p q: c-d p-q"},
                {"g", "a b\na 1\nb 2\n", "a b 1 2: a-b a-1 b-2"},
                {"g", "3 2\n2 1\n1 0\n", "3 2 1 0: 3-2 2-1 1-0"},
                {"g", "urn:a urn:b\nurn:b urn:c\n", "urn:a urn:b urn:c: urn:a-urn:b urn:b-urn:c"},
                {"g", "<a> <b>\n<b> <c>\n", "<a> <b> <c>: <a>-<b> <b>-<c>"},
                {"g", "0 1 {}\n1 2 {'w': 3}\n", "0 1 2: 0-1 1-2"},
                {"g", "0\n1\n", "0 1:"},
                {"g", "| from | to |\n|---|---|\n| a | b |\n", "a b: a-b"},
                {"g.net", "a b\n", "a b: a-b"},
                {"g.csv", "source,target,weight\n0,1,1\n1,0,1\n0,0,1\n", "0 1: 0-1 1-0 0-0"}});
}

TEST_CASE("an edge list has a direction where it says so") {
  check_graphs({{"g", "a -> b\nc -> b\n", "a b c: a>b c>b"},
                {"g", "a -> b\nc -- b\n", "a b c: a-b c-b"},
                {"g", "# Directed graph: web\n1\t0\n", "1 0: 1>0"},
                {"g.csv", "Source,Target,Type\na,b,Directed\n", "a b: a>b"}});
}

TEST_CASE("a line of counts is no edge, and a doubtful one gets a warning") {
  check_graphs({{"g", "4 2\n1 2 1\n2 3 -1\n", "1 2 3 4: 1-2 2-3"},
                {"g", "4 4 2\n2 1\n3 2\n", "1 2 3 4: 2-1 3-2"},
                {"g", "3\n1\n0 1\n", "0 1 2: 0-1"}});
  CHECK(contains(warnings_of("g", "4 2\n0 1\n1 2\n"), "--header yes"));
  CHECK(outcome("g", "4 2\n0 1\n1 2\n", {.header = true}) == "0 1 2 3: 0-1 1-2");
}

TEST_CASE("the quick reader of numbers gives what the general one does") {
  // Every text of up to six of these pieces. A last row of names keeps the text from the quick reader.
  const std::vector<std::string> pieces{"0", "1", "12", " ", "\n", " {}"};
  int taken = 0;
  std::vector<std::string> texts{""};
  for (std::size_t i = 0, end = 1, length = 0; length < 6; ++length, end = texts.size()) {
    for (; i < end; ++i) {
      for (const std::string& piece : pieces) texts.push_back(texts[i] + piece);
    }
  }
  for (const std::string& text : texts) {
    const auto quick = read_number_pairs(text, ' ', contains(text, "{") ? Weights::none : Weights::skipped);
    if (!quick) continue;
    ++taken;
    Document general = parse_documents("# source target\n" + text + "\nx y\n", "", {"edges"})[0].document;
    general.graph.edges.pop_back();
    general.graph.n -= 2;
    REQUIRE(general.graph == quick->graph);
    for (Vertex v = 0; v < general.graph.n; ++v) REQUIRE(general.name(v) == quick->name(v));
  }
  CHECK(taken > 1000);

  std::string padding;  // so that large numbers are worth a table
  for (int i = 0; i < 200000; ++i) padding += "0,1\n";
  const Document large = read_number_pairs("12345678,7654321\n" + padding, ',').value();
  CHECK(large.name(0).text == "12345678");
  CHECK(large.name(1).text == "7654321");
  for (const char* other : {"123456789,1\n", "01,1\n", "1,2,3\n", "1,é\n", "1:,2\n", "-1,2\n", "1\n"})
    CHECK_FALSE(read_number_pairs(padding + other, ','));
}

TEST_CASE("adjacency lists") {
  check_graphs({{"g", "0 1 2\n1 2\n2\n", "0 1 2: 0-1 0-2 1-2"},
                {"g", "0 1 3\n1 0 2\n2 1 3\n3 0 2\n", "0 1 2 3: 0-1 0-3 1-2 2-3"},
                {"g.csv", "a,b,c\nb,a\nc,b\n", "a b c: a>b a>c b>a c>b"},
                {"g.adjlist", "a b c\n", "a b c: a-b a-c"},
                {"g", "0:1,2\n1:2\n", "0 1 2: 0-1 0-2 1-2"},
                {"g", "a: b c\nb: c\n", "a b c: a-b a-c b-c"},
                {"g", "Le Mans: Paris, La Baule\nParis: []\n",
                 "Le Mans Paris La Baule: Le Mans-Paris Le Mans-La Baule"},
                {"g", "1: 2\n2: 1\n\n1: 2 3\n2: 1\n3: 1\n", "1 2: 1-2 | 1 2 3: 1-2 1-3"},
                {"g", "N=3\n0: 1 -1\n1: 0 -1\n2: -1\n", "0 1 2: 0-1"},
                {"g", "a 2\nb {}\nc {'w': 1}\nb 0\nc 0\n", "a b c: a-b a-c"},
                {"g", "% METIS\n4 2\n2\n1 3\n2\n\n", "1 2 3 4: 1-2 2-3"},
                {"g", "3 2 011\n7 2 5\n7 1 5 3 6\n7 2 6\n", "1 2 3: 1-2 2-3"},
                {"g", "3 3 0\n2 3\n3\n\n", "1 2 3: 1>2 1>3 2>3"},
                {"g", "# a\nb\nc\n# b\nc\n# d\n", "a b c d: a-b a-c b-c"},
                {"g", "# 1\n2 0.5\n# 2\n3 7\n", "1 2 3: 1-2 2-3"}});
  CHECK(contains(warnings_of("g", "0 1 2\n1 2\n2\n"), "read as adjlist"));
}

TEST_CASE("adjacency matrices") {
  const char* named = "a b c: a-b a-c";
  for (const char* text :
       {",a,b,c\na,0,1,1\nb,1,0,0\nc,1,0,0\n", "id\ta\tb\tc\na\t\tx\tx\nb\tx\nc\tx\n",
        "\"a\" \"b\" \"c\"\n\"a\" 0 2 2\n\"b\" 2 0 0\n\"c\" 2 0 0\n", "a,b,c\n0,1,1\n1,0,0\n1,0,0\n",
        "a 0 1 1\nb 1 0 0\nc 1 0 0\n", ";a;b;c\na;0;0,5;1,5\nc;1,5;0;0\nb;0,5;0;0\n",
        "My graph,,,\n,a,b,c\na,FALSE,TRUE,TRUE\nb,TRUE,FALSE,FALSE\nc,TRUE,FALSE,FALSE\n"}) {
    CHECK(outcome("g", text) == named);
    CHECK(outcome("g.csv", text) == named);
  }
  for (const char* text : {"0 1 1\n1 0 0\n1 0 0\n", "3\n011\n100\n100\n", "0 2 7\n2 0 0\n7 0 0\n",
                           ",0,1,2\n0,0,1,1\n1,1,0,0\n2,1,0,0\n", "[[0. 1. 1.]\n [1. 0. 0.]\n [1. 0. 0.]]",
                           "{{0,1,1},{1,0,0},{1,0,0}}"})
    CHECK(outcome("g", text) == "0 1 2: 0-1 0-2");
  check_graphs({{"g", "0 1 0\n0 0 1\n0 0 0\n\n0 0 0\n1 0 0\n0 0 0\n", "0 1 2: 0>1 1>2 | 0 1 2: 1>0"}});
  check_refusals({{"g.csv", ",x,y,z\na,0,1,1\nb,1,0,0\n", "no adjacency matrix"},
                  {"g.txt", "1 0 0 1\n1 1 0 0\n0 1 1 1\n", "4 columns, but 3 rows"},
                  {"g.csv", "id,a,b,c\na,0,1,1\nb,1,0,0\n", "3 columns, but 2 rows"}});
}

TEST_CASE("formats that number their vertices") {
  const std::string market = "%%MatrixMarket matrix ";
  check_graphs({{"g", market + "coordinate real general\n3 3 2\n1 2 .5\n2 1 .5\n", "1 2 3: 1-2"},
                {"g", market + "coordinate complex general\n2 2 1\n2 1 1 0\n", "1 2: 2>1"},
                {"g", market + "coordinate pattern general\n1 2 1\n1 2\n", "r1 c1 c2: r1-c2"},
                {"g", market + "array real skew-symmetric\n3 3\n1\n0.0\n-2\n", "1 2 3: 2-1 3-2"},
                {"g.mtx", "% no banner\n3 3 2\n1 2\n2 1\n", "1 2 3: 1-2"},
                {"g.edges", "c x\np edge 3 2\nn 1 7\ne 1 2\ne 2 1\n", "1 2 3: 1-2"},
                {"g", "p max 2 1\nn 1 s\nn 2 t\na 2 1 9\n", "1 2: 2>1"},
                {"g", "p ocr 1 2 1 1\n2\n1\n3\n1 3\n", "1 2 3: 1-3"},
                {"g", "p new 3 1\nc x\n1 3\n", "1 2 3: 1-3"},
                {"g", "&BP?\n", "0 1 2: 0>1 1>2"}});
  check_refusals(
      {{"g", market + "coordinate pattern symmetric\n3 3 2\n2 1\n", "cut short"},
       {"g", market + "coordinate pattern symmetric\n3 3 1\n2 1\n3 1\n", "g:4: '3 1': there are more"},
       {"g", "p edge 3 3\ne 1 2\n", "cut short"},
       {"g", "p tw 3 1\n0 1\n", "g:2: '0 1': '0' is none of the vertices"},
       {"g", "p cnf 3 1\n1 -2 0\n", "formula"}});
}

TEST_CASE("Pajek, GEXF and molfiles") {
  check_graphs(
      {{"g", "*Network x\n*vertices 3\n*arcslist\n1 2 3\n*Edges\n", "1 2 3: 1>2 1>3"},
       {"g", "*Vertices 2\n1 \"a b\"\n2 \"&#233;\"\n*Matrix\n0 1\n1 0\n", "a b é: a b-é"},
       {"g", "*Vertices 3 1\n*Matrix\n0 1\n", "1 2 3: 1-3"},
       {"g", "*Vertices 2\n1 x\n2 x\n*Arcs :1 \"r\"\n2 1 1 c Blue\n", "1 2: 2>1"},
       {"g", "*Vertices 1\n*Partition p\n*Vertices 1\n7\n*Network n\n*Vertices 2\n*Edges\n1 2\n",
        "1: | 1 2: 1-2"},
       {"g.xml",
        R"(<?xml version="1.0"?><!-- x --><gexf><graph><nodes><node id="a"><nodes><node id="b"/></nodes></node>
           </nodes><edges><edge source="b" target="a" type="directed"/></edges></graph></gexf>)",
        "a b: b>a"},
       {"g", kEthanol + ">  <NOTE>\n1 2\n\n$$$$\n"s + kEthanol + "$$$$\n\n",
        "1 2 3: 1-2 2-3 | 1 2 3: 1-2 2-3"},
       {"g", kEthanol + "x"s + kEthanol, "1 2 3: 1-2 2-3 | 1 2 3: 1-2 2-3"},
       {"g", std::string(trim(kEthanol)), "1 2 3: 1-2 2-3"},
       {"g",
        "x\n\n\n  0  0  0     0  0            999 V3000\nM  V30 BEGIN CTAB\nM  V30 COUNTS 2 1 0 0 0\n"
        "M  V30 BEGIN ATOM\nM  V30 5 \"NOT [N,O]\" 0 0 0 0\nM  V30 9 C 1.-\nM  V30 5 0 0 0\nM  V30 END ATOM\n"
        "M  V30 BEGIN BOND\nM  V30 1 2 9 5\nM  V30 END BOND\nM  V30 END CTAB\nM  END\n",
        "5 9: 9-5"}});
  CHECK(parse_documents(kEthanol, "g")[0].document.drawing->point(1) == Point{-1000, Number(-2001) / 2});

  const Loaded spatial = parse_documents("*Vertices 2\n1 a 0.1 0.1 0.1\n2 b 0.2 0.2 0.9\n", "g")[0];
  CHECK_FALSE(spatial.document.drawing);
  CHECK(contains(spatial.geometry_fault, "three dimensions"));
}

TEST_CASE("RNAfold's lines on the ensemble are no structures") {
  const std::string record =
      ">x\nGAC\n(.) ( -1.00)\n{,} [ -1.20]\n... {  0.00 d=0.4}\n frequency of mfe 0.8\n";
  CHECK(outcome("g", record + record) == "1 2 3: 1-2 2-3 1-3 | 1 2 3: 1-2 2-3 1-3");
}

TEST_CASE("what we do not read is refused by name, with its line") {
  check_refusals({{"g", "%% x\ngraph LR; a-->b\n", "g:2: 'graph LR; a-->b': this is Mermaid"},
                  {"g.txt", "---\ntitle: x\n---\nflowchart TD\n a --> b\n", "Mermaid"},
                  {"g.md", "# Title\n```mermaid\ngraph TD\n```\n", "Mermaid"},
                  {"g", "a --> b\n", "Mermaid"},
                  {"g", "a -> b, c\nb -> d, e\n", "one 'a -> b' a line"},
                  {"g", "a-->b\nb-->c\n", "'a-->b'"},
                  {"g", "1-2\n2-3\n", "no line has two names"},
                  {"g.csv", "PK\x03\x04 xl/workbook.xml", "Excel spreadsheet"},
                  {"g", "\xD0\xCF\x11\xE0", "as CSV"},
                  {"g.xml", "<?xml version=\"1.0\"?><gxl></gxl>", "GXL"},
                  {"g", "<!DOCTYPE html><html></html>", "web page"},
                  {"g", "1 a\n2 b\n#\n1 2\n", "Trivial Graph Format"},
                  {"g", "e 1 2\ne 2 3\n", "DIMACS"},
                  {"g", "[(0, 1), (1, 2)]", "one edge a line"},
                  {"g", "name: x\nsize: 3\n", "no edge list"},
                  {"g", "x = 1\ny = 2\n", "no edge list"},
                  {"g", "% bip unweighted\n1 1\n", "bipartite"},
                  {"g.csv", "id,x,y\n1,0,0\n2,5,5\n", "table of nodes"},
                  {"g.csv", "a,b,c,d\nb,c\nc,e\n", "--format adjlist"},
                  {"g.csv", "id,a,b,c\na,0,n/a,1\nb,1,0,0\nc,1,0,0\n", "'n/a' is no entry"},
                  {"g.csv", "```csv\na,b\n```\n", "Markdown"},
                  {"g", "1 2 3\n2 3 x\n", "g:2: '2 3 x'"},
                  {"g", "Hello, here is the graph.\nBest, Ann\n", "no edge list"},
                  {"g", "[[0,1],[1,2],[2,0]]", "one edge a line"},
                  {"g", "one two three\n", "g:1: 'one two three'"}});
}

TEST_CASE("what a header promises is checked against the limits first") {
  for (const char* header :
       {"p edge 20000001 0", "p tw 5 100000001", "p ocr 20000000 1 0", "*Vertices 99999999999999999999",
        "%%MatrixMarket matrix array real general\n20000000 2",
        "%%MatrixMarket matrix coordinate real general\n9 9 100000001"})
    CHECK(contains(outcome("g", header), "than the limit"));
  CHECK(contains(outcome("g.metis", "20000001 0\n"), "than the limit"));
  CHECK(contains(outcome("g", ">>planar_code be<<\0\0\0\x7F\0\0\0"s), "than the limit"));
  CHECK(contains(outcome("g", "p edge 11 0", {.max_vertices = 10}), "the limit of 10"));
}

TEST_CASE("gzip") {
  const std::string packed = gzipped("a,b\n");
  check_graphs({{"g.csv.gz", packed, "a b: a-b"},
                {"g", packed + gzipped("b,c\n") + "\0\0"s, "a b c: a-b b-c"},
                {"g.ADJLIST.GZ", gzipped("a b c\n"), "a b c: a-b a-c"}});
  check_refusals({{"g", packed.substr(0, packed.size() - 1), "cut short"},
                  {"g", packed + "more", "damaged"},
                  {"g", gzipped(packed), "twice"}});

  // Past 48 MiB the rest is measured before it is kept.
  constexpr std::size_t kMiB = 1 << 20;
  const std::string one = gzipped(std::string(kMiB, 'x'));
  std::string many;
  for (int i = 0; i < 60; ++i) many += one;
  std::string bytes;
  CHECK_THROWS_AS(Inflater(Inflater::Wrapping::gzip).append_rest(many, bytes, 59 * kMiB), ParseError);
  CHECK(bytes.size() < 50 * kMiB);
  bytes.clear();
  Inflater(Inflater::Wrapping::gzip).append_rest(many, bytes, 60 * kMiB);
  CHECK(bytes.size() == 60 * kMiB);
}

TEST_CASE("a stream gives the same graphs wherever it is cut") {
  const std::string edge_in_one_byte = "\2\2\0\1\0"s;
  const std::string edge_in_two = "\0\2\0\2\0\0\0\1\0\0\0"s;
  const std::string edge_in_four = "\0\0\0\2\0\0\0\2\0\0\0\0\0\0\0\1\0\0\0\0\0\0\0"s;
  const std::string edges = edge_in_one_byte + edge_in_two + edge_in_four;
  const std::string two_files = ">>planar_code<<" + edges + ">>planar_code le<<" + edges;
  for (const auto& [format, bytes] :
       {std::pair("planar_code", two_files), std::pair("graph6", ">>graph6<<A_\nA_\r\n:An\n\nA_\nA_\nA_"s)}) {
    for (std::size_t cut = 0; cut <= bytes.size(); ++cut) {
      std::vector<Graph> graphs;
      const ReadOptions options;
      const Receiver receiver{options, "", [&](Loaded&& loaded) { graphs.push_back(loaded.document.graph); }};
      const PartReader read_part = readable_format(format).open_stream(receiver);
      const std::size_t used = read_part(bytes.substr(0, cut), /*is_last=*/false);
      read_part(bytes.substr(used), /*is_last=*/true);
      REQUIRE(graphs == std::vector(6, Graph{2, {{0, 1}}}));
    }
  }
  check_refusals(
      {{"g.pc", edge_in_one_byte + "\2\2", "byte 5: the planar_code graph that begins here is cut short"}});
}

TEST_CASE("every format that we write is read back, and is known without its name") {
  for (const bool directed : {false, true}) {
    Document document{.graph = {5, {{0, 1}, {0, 2}, {1, 2}, {2, 3}}}};
    document.drawing = Drawing({{0, 0}, {4, 0}, {0, 4}, {1, 9}, {7, 7}});
    document.directed = directed;
    for (const Format& format : formats()) {
      if (!format.read || !format.write) continue;
      CAPTURE(format.name);
      std::string lost;
      Output output{.warn = [&](const std::string& warning) { lost += warning; }};
      format.write(document, output);
      Document back = parse_documents(output.text, "").at(0).document;
      CHECK(back.directed == (directed && !contains(lost, "direction")));
      CHECK(back.drawing.has_value() == !contains(lost, "drawing"));
      CHECK(back.name(0).text == std::to_string(format.first_number.value_or(0)));
      for (Edge& edge : back.graph.edges) edge = back.directed ? edge : edge.sorted();
      CHECK(back.graph == document.graph);
    }
  }
}

TEST_CASE("no guarded cell is a formula, and the guard comes off exactly") {
  for (const char* formula : {"=1+1", "+1", "-a", "-1-1", "@x", "\t=x", "'=x", "''-x"}) {
    CHECK(guard_formula(formula) == "'"s + formula);
    CHECK(unguard_formula(guard_formula(formula)) == formula);
  }
  for (const char* text : {"a=b", "-1", "-1.5", "'", "'a", "'-1", ""}) {
    CHECK(guard_formula(text) == text);
    CHECK(unguard_formula(text) == text);
  }
}

TEST_CASE("entities and spellings") {
  CHECK(decode_entities("&deg;&micro;&yuml;&Omega;&euro;&#233;&#xE9;&amp;lt;") == "°µÿΩ€éé&lt;");
  CHECK(decode_entities("a & b &; &nope; &#xD800; &#1114112; &amp") ==
        "a & b &; &nope; &#xD800; &#1114112; &amp");
  CHECK(composed("Ma\u0301laga") == "M\u00E1laga");
  CHECK(outcome("g", "a\u0301 b\nb \u00E1\n") == "a\u0301 b: a\u0301-b b-a\u0301");
}

TEST_CASE("an output file is replaced whole or not at all") {
  const auto folder = std::filesystem::temp_directory_path() / fmt::format("certidraw-io-{}", getpid());
  std::filesystem::create_directory(folder);
  for (const std::string& path : {(folder / "a.txt").string(), (folder / "a.txt.gz").string()}) {
    write_file(path, "old");
    OutputFile(path).write("never committed");
    CHECK(read_file(path) == "old");
    std::string raw;
    InputFile(path).append_rest(raw);
    CHECK(is_gzip(raw) == path.ends_with(".gz"));
  }
  CHECK(std::filesystem::remove_all(folder) == 3);  // no temporary file is left
}

}  // namespace certidraw

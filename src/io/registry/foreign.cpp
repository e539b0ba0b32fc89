#include "io/registry/foreign.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/xml.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kSaveAsGraph = "save it as GraphML, GML, DOT or an edge list";
constexpr std::string_view kSaveAsCsv =
    "save the sheet with the edges as CSV, under a header 'source,target'";
constexpr std::string_view kUnpackFirst = "unpack it first; only gzip is read as it is";
constexpr std::string_view kGiveSource = "give the file that the picture was made from";
constexpr std::string_view kSaveAsMolfile = "convert it to MOL or SDF, as Open Babel does";
constexpr std::string_view kExportMermaid =
    "write its arrows as DOT, as in 'digraph { a -> b }', or insert it in draw.io as a diagram and save that";

struct Foreign {
  std::string_view sign;
  std::string_view name;
  std::string_view advice = kSaveAsGraph;
};

std::string foreign_cause(const Foreign& foreign) {
  return fmt::format("this is {}, which certidraw does not read; {}", foreign.name, foreign.advice);
}

/// A zip archive has its members' names in the clear.
Foreign zip_content(std::string_view bytes, std::string_view extension) {
  if (contains(bytes, "xl/workbook") || contains(bytes, "xl/worksheets") ||
      is_one_of(extension, {"xlsx", "xlsm"}))
    return {"", "an Excel spreadsheet", kSaveAsCsv};
  if (contains(bytes, "opendocument.spreadsheet") || is_one_of(extension, {"ods", "numbers"}))
    return {"", "a spreadsheet", kSaveAsCsv};
  if (extension == "gephi") return {"", "a Gephi project", "export the graph as GEXF"};
  if (extension == "cys") return {"", "a Cytoscape session", "export the network as Cytoscape.js JSON"};
  if (extension == "vsdx") return {"", "a Visio drawing", "open it in draw.io and save that"};
  return {"", "a zip archive", kUnpackFirst};
}

constexpr Foreign kFirstBytes[] = {
    {"\xD0\xCF\x11\xE0", "an Excel spreadsheet or another Office file", kSaveAsCsv},
    {"PAR1\x15", "a Parquet table", "save it as CSV"},
    {"SQLite format 3\0"sv, "an SQLite database", "export the edges as CSV"},
    {"\x93NUMPY", "a NumPy array", "write it with numpy.savetxt"},
    {"\x80\x04\x95", "a Python pickle"},
    {"\x80\x05\x95", "a Python pickle"},
    {"MATLAB 5.0 MAT-file", "a MATLAB file", "write the matrix with writematrix or mmwrite"},
    {"\x89HDF", "an HDF5 file"},
    {"\x89PNG", "a PNG picture", kGiveSource},
    {"\xFF\xD8\xFF", "a JPEG picture", kGiveSource},
    {"%PDF-", "PDF format", kGiveSource},
    {"%!PS", "PostScript", kGiveSource},
    {"BZh91AY&SY", "packed with bzip2", kUnpackFirst},
    {"\xFD\x37zXZ", "packed with xz", kUnpackFirst},
    {"\x28\xB5\x2F\xFD", "packed with zstd", kUnpackFirst},
    {"7z\xBC\xAF", "a 7z archive", kUnpackFirst},
    {"\x1F\x8B", "packed with gzip twice", "unpack it once"},
};

/// What the first line that is no comment begins with, in lower case.
constexpr Foreign kFirstWords[] = {
    {"```mermaid", "Mermaid source", kExportMermaid},
    {"```", "a code block of Markdown", "take off its first and last lines"},
    {"\x1B[", "a terminal's output with colour codes", "save it without them"},
    {"@startuml", "PlantUML source"},
    {"leda.graph", "LEDA format"},
    {"nodedef>", "GDF format", "export it from Gephi as GEXF"},
    {"dl n=", "UCINET's DL format", "export it as Pajek"},
    {"dl n =", "UCINET's DL format", "export it as Pajek"},
    {"*node data", "Netdraw's VNA format", "export it as Pajek"},
    {"(tlp ", "Tulip's TLP format"},
    {"@nodes", "LEMON's LGF format"},
    {"@prefix ", "RDF in Turtle"},
    {"@<tripos>", "MOL2 format", kSaveAsMolfile},
    {"$rxn", "a reaction file", "save each molecule as a molfile"},
    {"$rdfile", "a reaction file", "save each molecule as a molfile"},
    {"$mdl", "a file of R-groups", "save each molecule as a molfile"},
    {"33d32945 stp", "SteinLib's STP format"},
    {"section graph", "SteinLib's STP format"},
    {"p aux sp", "a DIMACS file of coordinates", "give the graph's .gr file"},
    {"s td ", "a tree decomposition of PACE", "give the graph's .gr file"},
    {"g1 := graph<", "input for Magma", "give the graph6 that it was listed from"},
    {"graph[{", "Mathematica's notation", "export the graph as GraphML"},
    {"create (", "a Cypher query", "export the edges as CSV"},
    {"\\begin{tikzpicture}", "TikZ", kGiveSource},
    {"\\documentclass", "LaTeX", kGiveSource},
    {"!graph 1.", "input for dreadnaut", "convert it with nauty's dretog"},
    {"version https://git-lfs", "a Git LFS pointer", "fetch the file with 'git lfs pull'"},
};

/// XML, by its root.
constexpr Foreign kRootElements[] = {
    {"svg", "an SVG picture", kGiveSource},
    {"ipe", "an Ipe picture", kGiveSource},
    {"html", "a web page", "if it was downloaded, fetch the raw file"},
    {"workbook", "an Excel spreadsheet", kSaveAsCsv},
    {"graph", "XGMML format", "export it from Cytoscape as GraphML or Cytoscape.js JSON"},
    {"gxl", "GXL format", "convert it with Graphviz's gxl2gv"},
    {"phyloxml", "phyloXML", "save the tree as Newick"},
    {"nexml", "NeXML", "save the tree as Newick"},
    {"cml", "CML format", kSaveAsMolfile},
    {"molecule", "CML format", kSaveAsMolfile},
    {"osm", "a map from OpenStreetMap", "save its streets as GraphML with OSMnx"},
};

/// Text that has no mark of its own, by the name's ending.
constexpr Foreign kEndings[] = {
    {"mmd", "Mermaid source", kExportMermaid},
    {"mermaid", "Mermaid source", kExportMermaid},
    {"d2", "D2 source"},
    {"sif", "Cytoscape's SIF format", "export the network as GraphML or Cytoscape.js JSON"},
    {"tgf", "Trivial Graph Format"},
    {"yaml", "YAML", "convert it to JSON"},
    {"yml", "YAML", "convert it to JSON"},
    {"smi", "SMILES", kSaveAsMolfile},
    {"smiles", "SMILES", kSaveAsMolfile},
    {"pdb", "PDB format", kSaveAsMolfile},
    {"xyz", "XYZ format", kSaveAsMolfile},
    {"ct", "an RNA connectivity table", "convert it to dot-bracket, as ViennaRNA's ct2db does"},
    {"bpseq", "BPSEQ format", "convert it to dot-bracket"},
    {"tsp", "TSPLIB format"},
    {"hgr", "a hypergraph", "edges must have two ends"},
    {"obj", "a mesh"},
    {"off", "a mesh"},
    {"ply", "a mesh"},
};

bool is_mermaid_heading(std::string_view line) {
  const std::string_view kind = take_word(line);
  const std::string_view direction = take_word(line);
  if (kind == "graph" || kind == "flowchart" || kind == "flowchart-elk")
    return direction.empty() ||
           is_one_of(direction.substr(0, direction.find(';')), {"td", "tb", "bt", "lr", "rl"});
  return direction.empty() &&
         is_one_of(kind, {"sequencediagram", "classdiagram", "statediagram", "statediagram-v2", "erdiagram",
                          "mindmap", "gitgraph", "architecture-beta"});
}

/// Lines "v 1 ..." and "e 1 2 ...", as in DIMACS without its p line and in the files of gSpan.
bool has_tagged_lines(std::string_view text) {
  constexpr int kSampledLines = 1000;
  int edges = 0;
  std::string_view line;
  for (int count = 0; count < kSampledLines && !(line = take_data_line(text, "#%")).empty(); ++count) {
    const std::string_view tag = take_word(line);
    if (tag == "c" || tag == "t") continue;
    if ((tag != "v" && tag != "e") || !as_count(take_word(line))) return false;
    edges += tag == "e" && as_count(take_word(line)) ? 1 : 0;
  }
  return edges > 1;
}

/// Lines "1 label", "2 label", ..., then a line "#", and then edges between those numbers.
bool is_trivial_graph_format(std::string_view text) {
  std::int64_t count = 0;
  for (std::string_view line; (line = take_data_line(text, "")) != "#"; ++count) {
    const auto number = as_count(take_word(line));
    if (!number || *number < count || *number > count + 1 || as_count(trim(line))) return false;
  }
  return count > 0 && as_count(take_word(text)) && as_count(take_word(text));
}

/// plantri's -a: the number of vertices, and their neighbours as letters, as in "3 bc,ca,ab".
bool is_plantri_ascii(std::string_view line) {
  const auto count = as_count(take_word(line));
  line = trim(line);
  return count > 2 && line.starts_with('b') &&
         line.find_first_not_of(",abcdefghijklmnopqrstuvwxyz") == line.npos &&
         std::count(line.begin(), line.end(), ',') == *count - 1;
}

/// Python's or Mathematica's way to print a list of edges or a dictionary.
bool is_program_literal(std::string_view text) {
  text = trim(text);
  const bool is_list = text.starts_with("[(") && text.ends_with(']');
  const bool is_dictionary =
      text.starts_with('{') && text.ends_with('}') && contains_any(take_line(text), ":>");
  return is_list || is_dictionary;
}

}  // namespace

void refuse_foreign_bytes(std::string_view bytes, std::string_view extension) {
  constexpr std::size_t kTarMarkOffset = 257;
  if (bytes.starts_with("PK\x03\x04"))
    throw ParseError(nullptr, foreign_cause(zip_content(bytes, extension)));
  if (bytes.substr(std::min(kTarMarkOffset, bytes.size())).starts_with("ustar") && contains(bytes, "\0"sv))
    throw ParseError(nullptr, foreign_cause({"", "a tar archive", kUnpackFirst}));
  for (const Foreign& foreign : kFirstBytes) {
    if (bytes.starts_with(foreign.sign)) throw ParseError(nullptr, foreign_cause(foreign));
  }
  // No encoding of text has so many zeros in a row.
  if (contains(bytes, "\0\0\0\0\0\0\0\0"sv)) throw ParseError(nullptr, "this is not a text file");
}

void refuse_foreign_text(std::string_view text, std::string_view extension) {
  if (begins_like(trim(text), "#nexus"))
    throw bad_line(trim(text), foreign_cause({"", "NEXUS format", "save the trees as Newick"}));
  // KONECT numbers the two sides of a bipartite graph apart, so that 1 2 and 2 1 share no vertex.
  if (text.starts_with("% bip "))
    throw bad_line(text, foreign_cause({"", "a bipartite network of KONECT",
                                        "give the two columns' names different prefixes"}));
  std::string_view rest = text;
  std::string_view first = take_data_line(rest, "#%");
  // Mermaid may open with settings between two such lines.
  if (const std::size_t end = first == "---" ? rest.find("\n---") : 0;
      end != 0 && end != std::string_view::npos) {
    rest.remove_prefix(end + 1);
    take_line(rest);
    first = take_data_line(rest, "#%");
  }
  const auto refuse = [&](const Foreign& foreign) { throw bad_line(first, foreign_cause(foreign)); };

  if (is_mermaid_heading(first) && (first != "graph" || contains(rest, "-->")))
    refuse({"", "Mermaid source", kExportMermaid});
  for (const Foreign& foreign : kFirstWords) {
    if (begins_like(first, foreign.sign)) refuse(foreign);
  }
  // Names such as <a> may stand in an edge list, so only a declaration or a root that we know proves XML.
  const std::string_view root = root_name(text);
  for (const Foreign& foreign : kRootElements) {
    const bool is_closed = !root.empty() && same_letters(root, foreign.sign) && contains(text, "</");
    if (is_closed) refuse(foreign);
  }
  if (first.starts_with("<?xml") && !root.empty())
    throw bad_line(first,
                   fmt::format("this XML is not GraphML, GEXF or draw.io: its root is {}", quote(root)));
  if (has_tagged_lines(text))
    refuse({"", "a list of tagged lines", "put a line 'p edge N M' first to make it DIMACS"});
  if (is_trivial_graph_format(text)) refuse({"", "Trivial Graph Format"});
  if (is_plantri_ascii(first))
    refuse({"", "plantri's ASCII code", "run plantri without -a, for planar_code"});
  if (contains(first, "╙──") || contains(first, "╟──") || contains(take_line(rest), "── "))
    refuse({"", "a tree drawn in text", "write one edge a line"});
  if (is_program_literal(text))
    refuse({"", "a list or dictionary in a program's syntax", "write one edge a line"});
  for (const Foreign& foreign : kEndings) {
    if (extension == foreign.sign) refuse(foreign);
  }
}

}  // namespace certidraw

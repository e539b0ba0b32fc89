"""The source rewriting of scripts/mutate."""
import re
import sys
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT / "scripts"))

from mutants import code_only, find_mutants, rewrite  # noqa: E402
from mutate import blamed  # noqa: E402


def all_mutants(source):
    return dict(enumerate(find_mutants("verifier/a.cpp", source)))


def mutated(source):
    return rewrite(source, all_mutants(source)).replace("::mutant::", "")


class MutantsTest(unittest.TestCase):
    def test_each_kind_of_fault(self):
        self.assertEqual(mutated("return a <= b;"), "return a <= Site{0} <= b;")
        self.assertEqual(mutated("if (f(')')) g();"), "if (!on(0) && (f(')'))) g();")
        self.assertEqual(mutated("x[n - 1] + 10 + 1.5"), "x[n - 1 * !on(0)] + 10 + 1.5")

    def test_faults_nest(self):
        self.assertEqual(mutated("if (a == n + 1) f();"),
                         "if (!on(1) && (a == Site{0} == n + 1 * !on(2))) f();")

    def test_only_expressions_change(self):
        for source in ("std::map<int, std::vector<int>> a;", "a << b >> c <=> d->e", "// if (a < b)",
                       'f("a \\" < b", R"(" if (a) )");', "#if A < 1", "static_assert(a >= 64);",
                       "if constexpr (a) f();", "if (auto a = f()) g();", "if (int a{}; a) g();",
                       "bool operator==(A, A);"):
            self.assertEqual(mutated(source), source)

    def test_a_mutant_names_its_place(self):
        mutant, = all_mutants("int a = 1'000;\nb = a > 1'000;").values()
        self.assertEqual((mutant.line, mutant.change), (2, "column 7: > becomes >="))

    def test_errors_are_traced_to_mutants(self):
        mutants = all_mutants("a < b;\nc < d;\n")
        self.assertEqual(blamed("/t/verifier/a.cpp:2:9:   required from here", mutants), {1})
        self.assertEqual(blamed("/t/verifier/a.cpp:3:1: error: no", mutants), {0, 1})
        self.assertEqual(blamed("/t/verifier/b.cpp:1:1: error: no", mutants), set())

    def test_the_verifier_keeps_its_lines_and_brackets(self):
        files = sorted(ROOT.glob("verifier/**/*.[ch]pp"))
        self.assertGreater(len(files), 50)
        for file in files:
            source = file.read_text()
            text = mutated(source)
            self.assertEqual(text.count("\n"), source.count("\n"), file)
            self.assertEqual(code_only(text).count("("), code_only(text).count(")"), file)
            self.assertIsNone(re.search(r"Site\{\d+\} [<>] *[;,)]", text), file)


if __name__ == "__main__":
    unittest.main()

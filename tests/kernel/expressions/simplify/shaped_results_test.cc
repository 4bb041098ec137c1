#include "kernel/expressions/simplify/shaped_results.h"

#include "tests/kernel/common/shaped.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

using TextMatrix = std::vector<std::vector<std::string>>;

NamedFormulas inverseOfTexts(const TextMatrix& texts,
                             const std::optional<std::string>& prefix = std::nullopt) {
  Shaped parse;
  NodeMatrix entries;
  for (const auto& row : texts) {
    entries.emplace_back();
    for (const std::string& entry : row) entries.back().push_back(parse(entry));
  }
  return shapedInverse(parse.expression, withBlockSizes(entries, parse.expression, parse.notation),
                       parse.notation, prefix, parse.context);
}

// For two rows of blocks, with n and m rows.
std::optional<Matrix> valueOfBlocks(const std::vector<std::string>& blocks,
                                    const Assignment& letters) {
  const Indices sizes{letters.at("A").rows(), letters.at("D").rows()};
  Matrix whole(letters.at("A").field(), sizes[0] + sizes[1], sizes[0] + sizes[1]);
  for (Index k = 0; k < 4; ++k) {
    const std::optional<Matrix> value = valueOfText(blocks[k], letters, sizes[k / 2]);
    if (!value) return std::nullopt;
    if (!value->isZero()) whole.setBlock(k / 2 * sizes[0], k % 2 * sizes[0], *value);
  }
  return whole;
}

TEST(ShapedInverses, AreTheTextbooks) {
  EXPECT_EQ(inverseOfTexts({{"A", "B"}, {"C", "D"}}).results.back(), "inv(D-C*inv(A)*B)");
  EXPECT_EQ(inverseOfTexts({{"Q", "B"}, {"B'", "0"}}).results.back(), "-inv(B'*inv(Q)*B)");
  EXPECT_TRUE(mentions(errorOf([] {
                         inverseOfTexts({{"0", "B"}, {"C", "0"}});
                       }),
                       "forces the sizes"));
  EXPECT_TRUE(mentions(errorOf([] { inverseOfTexts({{"1", "B"}, {"C", "C*B"}}); }), "no inverse"));
}

TEST(ShapedInverses, ExistWhereverTheMatrixHasOne) {
  const std::vector<std::vector<std::string>> matrices{
      {"A", "B", "C", "D"},       {"Q", "B", "B'", "0"},   {"0", "B", "C", "R"},
      {"1", "B", "0", "1"},       {"B*C", "B", "B'", "D"}, {"C'*C", "B", "B'", "0"},
      {"C'*C", "B", "B'", "C*C'"}};
  Random random(1);
  for (const auto& blocks : matrices) {
    for (const auto& prefix : {std::optional<std::string>(), std::optional<std::string>("S")}) {
      const NamedFormulas found =
          inverseOfTexts({{blocks[0], blocks[1]}, {blocks[2], blocks[3]}}, prefix);
      for (const Index m : {1, 2, 3, 4, 7}) {
        Assignment letters = randomLetters(3, m, random);
        const std::optional<Matrix> expected = inverse(valueOfBlocks(blocks, letters).value());
        if (!expected) continue;
        for (const auto& [name, formula] : found.definitions)
          letters[name] = valueOfText(formula, letters, 0).value();
        EXPECT_TRUE(valueOfBlocks(found.results, letters) == expected) << blocks[0] << " " << m;
      }
    }
  }
}

TEST(ShapedInverses, HaveCubicLengthWithNames) {
  for (const Index size : {4, 8}) {
    Parsed parse("Q");
    parse.notation.letters.clear();
    for (Index k = 0; k < size * size; ++k) parse.notation.letters.push_back(text("a", k));
    parse.expression.variables = size * size;
    parse.notation.allowTransposes();
    makeLettersSquare(parse.notation);
    ShapedMatrix matrix{NodeMatrix(size), Indices(size), Indices(size)};
    for (Index k = 0; k < size * size; ++k) matrix.entries[k / size].push_back(parse(text("a", k)));
    const NamedFormulas named =
        shapedInverse(parse.expression, matrix, parse.notation, "S", parse.context);
    size_t length = 0;
    for (const std::string& result : named.results) length += result.size();
    for (const auto& [name, formula] : named.definitions) length += formula.size();
    EXPECT_LT(length, 12U * size * size * size);
  }
}

TEST(ShapedSimplification, KeepsValuesAndDomains) {
  Random random(1);
  for (const std::string formula :
       {"P-P*C'*inv(C*P*C'+R)*(C*P*C'+R)*inv(C*P*C'+R)*C*P", "(1-B*inv(B'*B)*B')^2",
        "inv(A)-inv(A)*B*inv(inv(D)+C*inv(A)*B)*C*inv(A)", "1-B*inv(1+C*B)*C+B*C-B*C"}) {
    Shaped parse;
    const Index node = parse(formula);
    const std::string shorter = simplifiedShaped(parse.expression, node, formula, parse.notation,
                                                 std::nullopt, parse.context)
                                    .results.front();
    EXPECT_LT(shorter.size(), formula.size()) << shorter;
    for (const Index m : {2, 3, 4}) {
      const Assignment letters = randomLetters(3, m, random);
      const std::optional<Matrix> value = valueOfText(formula, letters, 3);
      EXPECT_TRUE(!value || value == valueOfText(shorter, letters, 3)) << shorter;
    }
  }
}

}  // namespace
}  // namespace ncrank

#include "kernel/rank/search/sparse_elements.h"

#include <map>

#include "kernel/arithmetic/linalg/elimination.h"
#include "kernel/rank/search/candidates.h"

namespace ncrank {
namespace {

// The forms at some places, each divided by its first coefficient.
Tuple sampledForms(const MatrixSpace& space) {
  constexpr Index kSamples = 32;
  Index entries = 0;
  for (const Generator& generator : space.generators) entries += generator.values().count();
  std::map<std::pair<Index, Index>, Matrix> forms;
  Index seen = 0;
  for (const Generator& generator : space.generators) {
    generator.forEachEntry([&](Index i, Index j, const Element*) {
      if (seen++ % (entries / kSamples + 1) == 0)
        forms.try_emplace({i, j}, space.field, 1, space.generatorCount());
    });
  }
  const Matrix one = Matrix::scalar(space.field, 1);
  for (Index g = 0; g < space.generatorCount(); ++g) {
    space.generators[g].forEachEntry([&](Index i, Index j, const Element* value) {
      if (const auto form = forms.find({i, j}); form != forms.end())
        space.field->addScaled(form->second.at(0, g), value, one.data(), 1);
    });
  }
  Tuple normalised;
  for (const auto& [place, form] : forms) {
    if (!form.isZero())
      normalised.push_back(inverse(form.entry(0, form.nextNonZero(0, 0))).value() * form);
  }
  return normalised;
}

}  // namespace

std::optional<Witness> followingTheMatching(const MatrixSpace& space, const Matching& matching,
                                            Context& context) {
  const auto isSingle = [&](Index g) { return space.generators[g].values().count() == 1; };
  Index singles = 0;
  for (Index g = 0; g < space.variableCount(); ++g) singles += isSingle(g) ? 1 : 0;
  if (2 * singles < matching.size) return std::nullopt;
  Witness witness = nextCandidate(space, 1, context);
  std::vector<int> open = matching.colOfRow;
  for (Index g = 0; g < space.variableCount(); ++g) {
    if (!isSingle(g)) continue;
    const auto [row, col] = space.generators[g].anchor();
    const bool takes = open[row] == col && !space.generators[g].values().isZero();
    witness.matrices[g].setLong(0, 0, takes ? 1 : 0);
    if (takes) open[row] = -1;
  }
  return witness;
}

std::vector<Witness> withoutAFrequentForm(const MatrixSpace& space, Context& context) {
  constexpr Index kMostGenerators = 16;
  std::vector<Witness> elements;
  Tuple forms = space.generatorCount() <= kMostGenerators ? sampledForms(space) : Tuple();
  for (const size_t sampled = forms.size(); !forms.empty();) {
    const Matrix form = forms.front();
    const Index first = form.nextNonZero(0, 0);
    // The constant term cannot be chosen.
    if (4 * std::erase(forms, form) < sampled || first == space.variableCount()) continue;
    Tuple& values = elements.emplace_back(nextCandidate(space, 1, context)).matrices;
    values[first] = values[first] - form * stackRows(values);
  }
  return elements;
}

}  // namespace ncrank

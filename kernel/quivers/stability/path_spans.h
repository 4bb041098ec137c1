// The spans of the maps along paths, without listing the paths.
#pragma once

#include <map>

#include "kernel/quivers/representations/representation.h"

namespace ncrank {

// Remembers its answers. The representation must outlive it.
class PathSpans {
 public:
  explicit PathSpans(const Representation& representation) : representation_(representation) {}

  const Representation& representation() const { return representation_; }
  // For each vertex, a basis of the span of the maps along all paths from the source to it, the
  // empty path included.
  const std::vector<Tuple>& from(Index source);

 private:
  const Representation& representation_;
  std::map<Index, std::vector<Tuple>> known_;
};

}  // namespace ncrank

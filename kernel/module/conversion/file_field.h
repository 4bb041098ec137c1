// The basering as the readers and writers of files need it.
#pragma once

#include "kernel/coefficients/coefficients.h"
#include "kernel/formats/spaces/file_matrix.h"

namespace ncrank {

FileField fileFieldOf(const CoefficientsPtr& coefficients);

}  // namespace ncrank

#pragma once

#include "operations/write.hpp"

namespace certidraw::operations {

/// If the document's graph is not planar, writes a picture of a subdivision of K5 or K3,3 in it, under the
/// document's names, and gives true. The verifier has checked the subdivision.
bool picture_obstruction(Document document, Outputs& outputs, PictureOptions picture);

}  // namespace certidraw::operations

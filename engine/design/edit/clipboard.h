#pragma once

#include "engine/design/file/project_file.h"

namespace t5 {

/// The elements with all that they need to look the same in another project: colours, variables,
/// components, images and translations.
[[nodiscard]] Bytes copyElements(const ElementList& elements, const Project& project,
                                 const ImageStore& images);

/// Adds what the copied elements need to `project`, and returns them, not yet on any page.
///
/// A colour, variable or component that the project has under the same name is used as it is. An
/// image is used only if it is the same; otherwise the copy gets another name.
[[nodiscard]] Result<ElementList> pasteElements(ByteView copied, Project& project,
                                                ImageStore& images);

} // namespace t5

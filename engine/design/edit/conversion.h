#pragma once

#include "engine/design/assets/image_store.h"
#include "engine/design/model/project.h"

namespace t5 {

/// The sizes that a T5UIC1's screen can have, as the viewer sees it.
[[nodiscard]] std::vector<Size> t5uic1Sizes();

/// The design for another family or another size. Places and boxes follow each axis, and type,
/// icons and corners the smaller of the two. A T5L that was a T5UIC1 keeps the knob. `file` names
/// it in an error.
[[nodiscard]] Result<Project> converted(Project project, const ImageStore& images,
                                        PanelFamily family, Size size, const QString& file = {});

} // namespace t5

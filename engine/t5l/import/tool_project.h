#pragma once

#include "engine/diagnostics/result.h"
#include "engine/panel/dwin_set.h"
#include "engine/t5l/formats/fields.h"

#include <map>

namespace t5::t5l {

struct ToolControl {
    /// Empty if it still has the one that the tool gave it.
    QString name;
    bool isTouch = false;
    std::optional<Vp> vp;
    Point at;
};

struct ToolPage {
    QString name;
    std::vector<ToolControl> controls = {};
};

/// The names in a project of DWIN's DGUS tool, by page.
using ToolProject = std::map<int, ToolPage>;

/// Of the DWprj.hmi and the TFT folder beside a set that was loaded from `path`. Empty if there are
/// none. What cannot be read is a warning.
[[nodiscard]] ToolProject readToolProject(const QString& path, const DwinSet& set,
                                          Diagnostics& warnings);

} // namespace t5::t5l

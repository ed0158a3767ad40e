#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"
#include "engine/diagnostics/tr.h"

namespace t5 {

/// Shows the first option for 0, the second for 1, and so on. Other values show the nearest end.
struct ChoiceShape {
    static constexpr std::string_view key = "choice";
    static QString title() { return Tr::tr("Choice"); }

    Rect area = Rect::at({}, {112, 32});
    QString variable = {};
    /// Shown when there is no variable.
    int value = 1;
    QList<ChoiceOption> options = sampleOptions();
    /// Whether each option lies on its fill.
    bool opaque = true;
    int radius = 16;
    SmoothType smooth = {"Inter Medium", 15};
    FontSize font = FontSize::W8;

    [[nodiscard]] static QList<ChoiceOption> sampleOptions();
    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const ChoiceShape&) const = default;
};

} // namespace t5

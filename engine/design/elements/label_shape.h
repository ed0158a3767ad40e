#pragma once

#include "engine/design/assets/baked_text.h"
#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"
#include "engine/design/model/values.h"

namespace t5 {

struct Project;

/// Fixed text, which is baked for each language. With a bundled typeface or a font file it is
/// smooth text. With the name of an installed family, the computer that exports it draws it.
struct LabelShape {
    static constexpr std::string_view key = "label";
    static QString title() { return Tr::tr("Label"); }

    Point at = {};
    QString text = title();
    QString typeface = "DejaVu Sans";
    int pixelSize = 24;
    bool bold = false;
    bool italic = false;
    ColorValue color = {white};
    /// Without it the text is baked on black and filtered, which suits light text on dark.
    bool opaque = false;
    ColorValue background = {black};

    /// Not set for an installed family.
    [[nodiscard]] SmoothType type() const;
    [[nodiscard]] BakedText baked(const Project& project, const QString& language) const;
    [[nodiscard]] Rect bounds(const Scene& scene) const;
    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const LabelShape&) const = default;
};

} // namespace t5

#pragma once

#include "engine/pixels/color.h"

#include <QImage>
#include <QString>

namespace t5 {

/// A text in a desktop font, which reaches the panel as an icon.
struct BakedText {
    QString text;
    QString typeface;
    int pixelSize = 0;
    bool bold = false;
    bool italic = false;
    Color color;
    Color background;

    /// Equal for texts that give the same icon.
    [[nodiscard]] QString key() const;
    /// Needs a `QGuiApplication`. The width is even, so that the icon can be 4:4:4.
    [[nodiscard]] QImage render() const;
    [[nodiscard]] bool isTypefaceInstalled() const;
    /// The characters that no installed font has.
    [[nodiscard]] QString missingCharacters() const;

    bool operator==(const BakedText&) const = default;
};

} // namespace t5

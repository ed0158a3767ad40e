#pragma once

#include "engine/design/assets/baked_text.h"
#include "engine/design/model/element.h"

#include <QMap>

#include <variant>

namespace t5 {

/// An image that baking made. Equal pixels give equal keys.
struct BakedImage {
    QString key;
    Size size;

    bool operator==(const BakedImage&) const = default;
};

/// The name of one of the project's icons, a label to bake, or what has been baked.
using ImageSource = std::variant<QString, BakedText, BakedImage>;

/// A piece of an `Art`, for some of its steps.
struct ArtTile {
    /// From the art's top left.
    Rect area;
    int firstStep = 0;
    int lastStep = 0;
    /// One of these two has an entry for each look.
    QList<Color> fills = {};
    QList<BakedImage> images = {};

    bool operator==(const ArtTile&) const = default;
};

struct BakedArt {
    int steps = 0;
    QList<ArtTile> tiles;
    int width = 0;

    bool operator==(const BakedArt&) const = default;
};

/// The opaque images that a live text is put together from, in one of its looks.
struct GlyphSet {
    int lineHeight = 0;
    /// Its fixed words, and the characters.
    QMap<QString, BakedImage> pieces = {};
    /// Those that the value can have.
    QString characters = {};
    SmoothType type = {};

    bool operator==(const GlyphSet&) const = default;
};

/// Which element asked for something to be baked, in which placed components, and how often it had
/// asked before. It outlasts edits, so an element keeps its old look until the new one is ready.
enum class ArtKey : std::size_t {};

} // namespace t5

#pragma once

#include "engine/diagnostics/result.h"
#include "engine/values/bytes.h"

#include <QImage>
#include <QMap>

#include <memory>

class QFont;

namespace t5 {

/// An outline font (TTF or OTF) for anti-aliased, shaped text. Any thread may use it. A size is
/// that of the em, in pixels. Unifont stands in for the characters that it lacks.
class SmoothFace {
public:
    using Ref = std::shared_ptr<const SmoothFace>;

    static constexpr auto usual = "Inter";
    static constexpr auto symbols = "Material Design Icons";

    /// Those for text.
    [[nodiscard]] static QStringList bundledNames();
    /// Null for a name that is none of those, nor `symbols`.
    [[nodiscard]] static Ref bundled(const QString& name);
    [[nodiscard]] static Result<Ref> fromBytes(Bytes contents, const QString& file);

    /// The file of an installed font, put together from its tables. Needs a `QGuiApplication`.
    [[nodiscard]] static Bytes fileOf(const QFont& font);

    virtual ~SmoothFace() = default;

    [[nodiscard]] virtual int lineHeight(int size) const = 0;
    [[nodiscard]] virtual double widthOf(const QString& line, int size) const = 0;
    /// How much of each pixel the line covers, in the middle of `width`.
    [[nodiscard]] virtual QImage coverage(const QString& line, int size, int width) const = 0;
    [[nodiscard]] virtual bool has(char32_t character) const = 0;
    /// Its characters by the names of their glyphs.
    [[nodiscard]] virtual const QMap<QString, char32_t>& namedCharacters() const = 0;
};

} // namespace t5

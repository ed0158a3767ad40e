#pragma once

#include "engine/design/model/project.h"
#include "engine/t5l/elements/control_kinds.h"

namespace t5::t5l {

/// One of the panel's own display or touch controls. It holds the whole record, so that nothing in
/// one that was imported gets lost.
struct ControlShape {
    const ControlKind* kind = nullptr;
    Bytes record = kind->blank;
    /// The variable, the screens and the colours that take the place of fields, by their offsets.
    QMap<std::size_t, QString> names = {};
    std::string_view key = kind->key;

    [[nodiscard]] static ControlShape of(const DisplayRecord& record);
    /// Without its page.
    [[nodiscard]] static ControlShape of(const TouchControl& control);

    [[nodiscard]] QString title() const { return kind->title; }
    [[nodiscard]] std::string_view icon() const { return kind->icon; }
    [[nodiscard]] bool isResizable() const { return kind->hasBox; }
    [[nodiscard]] Rect bounds(const Scene& scene) const;
    void translate(Point by);
    void resize(Rect bounds);
    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;

    /// Empty if it has an address of its own.
    [[nodiscard]] QString variable() const
    {
        return kind->vpAt ? names.value(*kind->vpAt) : QString();
    }
    /// Has a field follow a name in place of what it holds.
    void bind(const ControlField& field, const QString& name);
    /// With the names put in. `pages` has the number of each screen's page.
    [[nodiscard]] Bytes resolved(const Project& project, std::span<const int> pages = {}) const;

    bool operator==(const ControlShape&) const = default;
};

/// One of the backgrounds in the card's own ICL file. It covers the layers below it.
struct CardPageShape {
    static constexpr std::string_view key = "t5l-background";
    static QString title() { return Tr::tr("Card's background"); }
    static std::string_view icon() { return "picture"; }

    int image = 0;

    [[nodiscard]] static Rect bounds(const Scene& scene);
    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const CardPageShape&) const = default;
};

/// The name by which a catalogue knows an icon of the card's own files, and a primitive such a
/// background. No image of a project can have it.
[[nodiscard]] QString cardImageName(int slot, int id);
[[nodiscard]] std::optional<int> cardPageNamed(const QString& name);

/// A new one of each kind.
[[nodiscard]] const std::vector<Shape>& controlShapes();

} // namespace t5::t5l

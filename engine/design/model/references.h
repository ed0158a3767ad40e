#pragma once

// The names by which one part of a project refers to another.

#include "engine/design/model/project.h"
#include "engine/design/model/property.h"

namespace t5 {

struct Reference {
    Target target = Target::Screen;
    /// Empty only where a required reference is not filled in.
    QString name;
    Binding binding = Binding::AnyValue;

    bool operator==(const Reference&) const = default;
};

using Renamer = std::function<QString(Target target, const QString& name)>;

[[nodiscard]] QStringList namesOf(const Project& project, Target target);
/// "colour", "screen" and so on.
[[nodiscard]] QString titleOf(Target target);
[[nodiscard]] bool accepts(Binding binding, const Variable& variable);

/// The references among these properties.
[[nodiscard]] std::vector<Reference> referencesIn(const std::vector<PropertyRow>& rows);
/// Those of the elements and of everything in their groups, each once.
[[nodiscard]] std::vector<Reference> referencesIn(const ElementList& elements);

void renameReferences(ElementList& elements, const Renamer& renamer);
/// Makes everything that referred to `from` refer to `to`.
void renameReferences(Project& project, Target target, const QString& from, const QString& to);
/// Gives everything that uses the named colour that colour as its own.
void inlineColor(Project& project, const NamedColor& color);

} // namespace t5

#pragma once

#include "ui/document/document.h"

#include <set>

namespace t5::ui {

/// Something with properties, and how to change one.
struct Subject {
    QString title;
    std::vector<PropertyRow> rows;
    std::function<void(Draft&, std::string_view key, const PropertyValue&)> set;
    /// The keys whose values differ among several objects.
    std::set<std::string_view> mixed = {};

    /// Of a part of the project, which `partOf(Project&)` gives.
    template <class PartOf>
    [[nodiscard]] static Subject of(const QString& title, Project project, PartOf partOf)
    {
        return {title, propertiesOf(partOf(project)),
                [partOf](Draft& draft, std::string_view key, const PropertyValue& value) {
                    setProperty(partOf(draft.project), key, value);
                }};
    }

    [[nodiscard]] static Subject of(const Project& project, const Item& item);
    [[nodiscard]] static Subject ofPanel(const QString& title, const Project& project);
    [[nodiscard]] static Subject ofLibrary(const QString& title, const Project& project,
                                           qsizetype index);

    [[nodiscard]] Subject without(const std::set<std::string_view>& keys) const;
    /// Just these, in this order.
    [[nodiscard]] Subject only(const std::vector<std::string_view>& keys) const;

    /// Keeps the properties that another object has too.
    void narrowTo(const std::vector<PropertyRow>& others);
};

} // namespace t5::ui

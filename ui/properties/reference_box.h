#pragma once

#include "ui/document/document.h"

#include <QComboBox>

namespace t5::ui {

/// A combo box that takes the width that it is given. Its list is as wide as its entries.
class NarrowComboBox : public QComboBox {
public:
    NarrowComboBox();
    void showPopup() override;

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// Chooses one of the project's screens, images, components or variables.
class ReferenceBox : public NarrowComboBox {
public:
    ReferenceBox(const Document& document, PropertyKind kind, QString noneLabel = Tr::tr("None"));

    /// Also brings the list up to date. A name that the project lacks is listed as missing.
    void setName(const QString& name);
    [[nodiscard]] QString name() const { return currentData().toString(); }

    /// Adds "New variable" to the list, from the next `setName()` on.
    void offerNew() { m_offersNew = true; }
    [[nodiscard]] bool wantsNew() const { return !currentData().isValid(); }

private:
    const Document& m_document;
    PropertyKind m_kind;
    QString m_noneLabel;
    bool m_offersNew = false;
    QStringList m_listed;
    std::shared_ptr<const BuiltAssets> m_assets;
};

} // namespace t5::ui

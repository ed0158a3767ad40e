#pragma once

#include "engine/design/assets/asset_catalog.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPushButton;

namespace t5::ui {

class ImageView;

/// A line to type into, and the same line as the panel lays it out.
class FontSample : public QWidget {
    Q_OBJECT

public:
    FontSample();

    void showFont(const AssetCatalog& catalog, GlyphTable table);

Q_SIGNALS:
    /// For characters of the sample that the font lacks.
    void inclusionRequested(const QString& characters);

private:
    void redraw();

    AssetCatalog m_catalog;
    GlyphTable m_table{};
    QString m_missing;
    QLineEdit* m_text;
    QPushButton* m_include;
    ImageView* m_view;
};

} // namespace t5::ui

#pragma once

#include <QListView>

namespace t5::ui {

/// Equally large tiles in rows of up to 16, each an image with a caption under it.
class TileList : public QListView {
    Q_OBJECT

public:
    struct Tile {
        /// Scaled down to fit, or up by whole steps.
        QImage image;
        QString caption;
        QString toolTip = {};
        /// Its caption stands out.
        bool isMarked = false;
        bool isFaint = false;
    };

    TileList();

    /// `tileAt` is asked only for those that show. The selection stays if the count does.
    void setTiles(int count, QSize imageSize, std::function<Tile(int)> tileAt);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Model;
    class Delegate;

    void layOutTiles();

    Model* m_model;
    QSize m_imageSize;
};

} // namespace t5::ui

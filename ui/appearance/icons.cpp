#include "ui/appearance/icons.h"

#include "engine/pixels/qt_images.h"
#include "engine/values/qt_bytes.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace t5::ui {
namespace {

class ThemedIconEngine : public QIconEngine {
public:
    explicit ThemedIconEngine(QString name) : m_name(std::move(name)) {}

    [[nodiscard]] QIconEngine* clone() const override { return new ThemedIconEngine(m_name); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(
            rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QString color =
            QApplication::palette()
                .color(mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::WindowText)
                .name();
        const bool disabled = mode == QIcon::Disabled;
        const QString key = QString("t5:%1:%2:%3x%4:%5")
                                .arg(m_name, color)
                                .arg(size.width())
                                .arg(size.height())
                                .arg(int{disabled});
        QPixmap result;
        if (size.isEmpty() || QPixmapCache::find(key, &result))
            return result;

        QFile file(":/icons/" + m_name + ".svg");
        file.open(QIODevice::ReadOnly);
        result = QPixmap(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        QSvgRenderer(file.readAll().replace("currentColor", color.toLatin1())).render(&painter);
        if (disabled) {
            painter.setCompositionMode(QPainter::CompositionMode_DestinationIn);
            painter.fillRect(result.rect(), QColor(0, 0, 0, 90));
        }
        painter.end();
        QPixmapCache::insert(key, result);
        return result;
    }

private:
    QString m_name;
};

} // namespace

QIcon icon(std::string_view name)
{
    return QIcon(new ThemedIconEngine(toQString(name)));
}

QIcon icon(Severity severity)
{
    return icon(nameOf(severity).toStdString());
}

QIcon swatch(Color color)
{
    QPixmap pixmap(64, 64);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(QColor(0x808080), 4));
    painter.setBrush(toQColor(color));
    painter.drawRoundedRect(QRect(2, 2, 60, 60), 10, 10);
    painter.end();
    QIcon result(pixmap);
    // Qt would tint it in a selected row.
    result.addPixmap(pixmap, QIcon::Selected);
    return result;
}

} // namespace t5::ui

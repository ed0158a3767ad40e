#include "ui/appearance/theme.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleOption>
#include <QToolTip>

namespace t5::ui {
namespace {

constexpr auto themeKey = "view/theme";

struct Colors {
    QColor window;
    QColor base;
    QColor button;
    QColor text;
    QColor faint;
    QColor accent;
    QColor link;
    /// Behind the panel on the canvas.
    QColor backdrop;
    QColor line;
};

/// Fusion is the one style that follows the palette on every platform.
class Style : public QProxyStyle {
public:
    Style() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* result) const override
    {
        // Qt's stock icons do not go with ours.
        return hint == SH_DialogButtonBox_ButtonsHaveIcons
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, result);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        if (element != PE_IndicatorDockWidgetResizeHandle)
            QProxyStyle::drawPrimitive(element, option, painter, widget);
        // Fusion's outline is darker than the window, so an empty box vanishes in the dark theme.
        if (element == PE_IndicatorCheckBox && isDark(option->palette)) {
            painter->save();
            painter->setPen(option->palette.color(QPalette::PlaceholderText));
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5));
            painter->restore();
        }
    }
};

QPalette paletteOf(const Colors& colors)
{
    QPalette palette(colors.button, colors.window);
    palette.setColor(QPalette::Base, colors.base);
    palette.setColor(QPalette::AlternateBase, colors.window);
    palette.setColor(QPalette::ToolTipBase, colors.base);
    palette.setColor(QPalette::Dark, colors.backdrop);
    palette.setColor(QPalette::Mid, colors.line);
    palette.setColor(QPalette::Highlight, colors.accent);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, colors.link);
    palette.setColor(QPalette::PlaceholderText, colors.faint);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colors.text);
        palette.setColor(QPalette::Disabled, role, colors.faint);
    }
    palette.setColor(QPalette::Disabled, QPalette::Light, colors.window);
    return palette;
}

} // namespace

Theme preferredTheme()
{
    const QString fallback = isDark(QApplication::palette()) ? "dark" : "light";
    return QSettings().value(themeKey, fallback).toString() == "dark" ? Theme::Dark : Theme::Light;
}

void applyTheme(Theme theme)
{
    const Colors light{0xF1F2F5, 0xFFFFFF, 0xF7F8FA, 0x1F232B, 0x6F7682,
                       0x2B6CDF, 0x1F5BC4, 0xCDD1D8, 0xB4B9C2};
    const Colors dark{0x2B2E36, 0x1F2127, 0x383C46, 0xE3E6EB, 0x939AA7,
                      0x2F6FD6, 0x74ADFF, 0x3C404A, 0x555B68};
    const QPalette palette = paletteOf(theme == Theme::Dark ? dark : light);
    QApplication::setStyle(new Style);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

void chooseTheme(Theme theme)
{
    QSettings().setValue(themeKey, theme == Theme::Dark ? "dark" : "light");
    applyTheme(theme);
}

bool isDark(const QPalette& palette)
{
    return palette.color(QPalette::Window).lightness() < 128;
}

QColor errorColor(const QPalette& palette)
{
    return isDark(palette) ? QColor(0xFF8A80) : QColor(0xC62828);
}

} // namespace t5::ui

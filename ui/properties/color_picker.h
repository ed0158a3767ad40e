#pragma once

#include "engine/design/model/project.h"

#include <QFrame>

class QLineEdit;
class QSpinBox;

namespace t5::ui {

class ColorPlane;

/// A popup that picks an RGB565 colour, or one of the project's named colours. It deletes itself.
class ColorPicker : public QFrame {
    Q_OBJECT

public:
    struct Options {
        QList<NamedColor> named;
        bool offersNaming = false;
        bool offersEyedropper = false;
    };

    ColorPicker(Color color, const Options& options, QWidget* anchor);

    /// Takes "#RRGGBB", "RRGGBB", "#RGB", and the panel's own form "0xF800".
    [[nodiscard]] static std::optional<Color> parse(const QString& text);

Q_SIGNALS:
    /// For each change, as it is made.
    void picked(const t5::ColorValue& value);
    void eyedropperRequested();
    void namingRequested();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QLayout* makeChannels();
    [[nodiscard]] QLayout* makeButtons(const Options& options);
    [[nodiscard]] QWidget* makeNamedList(const QList<NamedColor>& named);
    void showColor(Color color);
    void pick(Color color);
    void popUpAt(const QWidget& anchor);

    ColorPlane* m_plane;
    std::array<QSpinBox*, 3> m_channels{};
    QLineEdit* m_hex;
    QLineEdit* m_raw;
};

} // namespace t5::ui

#pragma once

#include <QFrame>

#include <functional>

class QLabel;
class QPushButton;

namespace t5::ui {

/// A message across the top of the canvas, for news that should not interrupt.
class Banner : public QFrame {
    Q_OBJECT

public:
    explicit Banner(QWidget* parent = nullptr);

    /// With a `caption`, it offers a button that calls `run`.
    void showMessage(const QString& text, const QString& caption = {},
                     std::function<void()> run = {});

    /// Why an edit was not made. Unlike other news, that is stale as soon as the user goes on.
    void showRefusal(const QString& reason);
    void dismissRefusal();
    /// Only if it still shows this.
    void dismiss(const QString& text);

private:
    QLabel* m_text;
    QPushButton* m_button;
    std::function<void()> m_run;
    bool m_isRefusal = false;
};

} // namespace t5::ui

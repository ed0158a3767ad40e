#pragma once

#include <QFrame>

#include <functional>

class QLabel;
class QPushButton;

namespace t5::ui {

/// A message for news that should not interrupt. It floats, so that nothing moves when it comes.
class Banner : public QFrame {
    Q_OBJECT

public:
    /// It lies at the bottom of `over`, which owns it.
    explicit Banner(QWidget& over);

    /// With a `caption`, it offers a button that calls `run`.
    void showMessage(const QString& text, const QString& caption = {},
                     std::function<void()> run = {});

    /// Why an edit was not made. Unlike other news, that is stale as soon as the user goes on.
    void showRefusal(const QString& reason);
    void dismissRefusal();
    /// Only if it still shows this.
    void dismiss(const QString& text);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void place();

    QLabel* m_text;
    QPushButton* m_button;
    std::function<void()> m_run;
    bool m_isRefusal = false;
};

} // namespace t5::ui

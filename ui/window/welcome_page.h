#pragma once

#include <QWidget>

class QListWidget;

namespace t5::ui {

/// What the window shows in place of a project: the ways to start, examples and recent projects.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    WelcomePage();

Q_SIGNALS:
    void newRequested();
    void themeRequested();
    void openRequested();
    void importRequested(bool isZip);
    void chosen(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] QLayout* makeHeader();
    void listExamples();
    void listRecent();

    QListWidget* m_examples;
    QListWidget* m_recent;
};

} // namespace t5::ui

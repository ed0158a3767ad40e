#pragma once

#include "ui/document/document.h"
#include "ui/jobs/deferred.h"

#include <QWidget>

class QTableWidget;

namespace t5::ui {

/// The text table: a row for each text of the project, and a column for each language.
class TextPanel : public QWidget {
    Q_OBJECT

public:
    explicit TextPanel(Document& document);

    void importTable();
    void exportTable();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void translate(int row, int column);
    void addLanguage();
    void renameCurrentLanguage();
    void removeCurrentLanguage();
    [[nodiscard]] QString currentLanguage() const;
    [[nodiscard]] QString askForLanguage(const QString& title, const QString& name);

    Document& m_document;
    QTableWidget* m_table;
    QAction* m_remove;
    QStringList m_texts;
    Deferred m_refresh;
    bool m_isRefreshing = false;
};

} // namespace t5::ui

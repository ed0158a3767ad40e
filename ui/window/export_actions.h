#pragma once

#include "engine/card/set_export.h"
#include "ui/document/analysis.h"
#include "ui/document/document_file.h"

class QAction;
class QToolBar;

namespace t5::ui {

/// All that is made of a project: its card, its code and its addresses.
class ExportActions : public QObject {
    Q_OBJECT

public:
    ExportActions(Document& document, Analysis& analysis, const DocumentFile& file,
                  QWidget* window);

    [[nodiscard]] QList<QAction*> actions() const;
    void addTo(QToolBar& bar) const;

Q_SIGNALS:
    void refused();

private:
    /// Tells the user if the project has errors.
    [[nodiscard]] bool isFitForExport(const QString& refusal,
                                      std::optional<DiagnosticCode> excused = {});
    void exportCard(ExportForm form);
    void generateCode();
    void exportAddresses();

    Document& m_document;
    Analysis& m_analysis;
    const DocumentFile& m_file;
    QWidget* m_window;
    QAction* m_export;
    QList<QAction*> m_otherExports;
    QAction* m_generate;
    QAction* m_addresses;
};

} // namespace t5::ui

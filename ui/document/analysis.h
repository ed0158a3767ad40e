#pragma once

#include "engine/t5uic1/compile/preview.h"
#include "ui/document/document.h"
#include "ui/jobs/deferred.h"

#include <QImage>

namespace t5::ui {

struct PageSummary {
    /// As the panel draws it with the initial values, scaled down.
    QImage thumbnail;
    std::optional<DrawingCost> cost;
};

/// What is too slow to work out at each step of a drag: the problems, and how every page looks and
/// what it costs. It follows the document a moment behind.
class Analysis : public QObject {
    Q_OBJECT

public:
    explicit Analysis(Document& document);

    /// Catches up at once.
    void refresh();

    [[nodiscard]] const Problems& problems() const { return m_problems; }
    /// What blocks an export, or the sending of one page. It catches up first.
    [[nodiscard]] Diagnostics errors(std::optional<PageRef> page = {});
    /// The project that the problems are about.
    [[nodiscard]] const Project& project() const { return m_project; }
    /// Null until the page has been looked at.
    [[nodiscard]] const PageSummary* summary(PageRef page) const;

Q_SIGNALS:
    void updated();

private:
    using Summaries = std::map<std::pair<PageRef::Kind, qsizetype>, PageSummary>;
    [[nodiscard]] Summaries summarize() const;

    Document& m_document;
    Deferred m_refresh;
    Project m_project;
    std::shared_ptr<const BuiltAssets> m_assets;
    QString m_language;
    Problems m_problems;
    Summaries m_summaries;
};

} // namespace t5::ui

#include "ui/document/autosave.h"

#include "engine/design/file/project_packet.h"
#include "engine/text/json_text.h"
#include "engine/values/qt_bytes.h"

#include <QDir>
#include <QJsonDocument>
#include <QStandardPaths>
#include <QUuid>

namespace t5::ui {
namespace {

QDir recoveryFolder()
{
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

} // namespace

UnsavedWork::UnsavedWork(QString file, QJsonObject packet, ProjectLock lock)
    : m_file(std::move(file)), m_packet(std::move(packet)), m_lock(std::move(lock))
{
}

std::vector<UnsavedWork> UnsavedWork::findAll()
{
    std::vector<UnsavedWork> found;
    for (const QFileInfo& info :
         recoveryFolder().entryInfoList({"*.autosave"}, QDir::Files, QDir::Time)) {
        const QString file = info.filePath();
        // A studio that is still running holds the lock on its copy.
        auto lock = ProjectLock::acquire(file);
        if (!lock)
            continue;
        const auto packet = readFile(file, 1024 * megabyte).and_then([&](const Bytes& contents) {
            return parseJson(contents, file);
        });
        if (packet)
            found.push_back({file, *packet, std::move(*lock)});
    }
    return found;
}

QDateTime UnsavedWork::time() const
{
    return QFileInfo(m_file).lastModified();
}

Result<LoadedProject> UnsavedWork::load() const
{
    return unpackProject(m_packet, m_packet["folder"].toString(), m_file);
}

void UnsavedWork::discard() const
{
    QFile::remove(m_file);
}

Autosave::Autosave(Document& document, const DocumentFile& file)
    : m_document(document), m_file(file),
      m_path(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".autosave")),
      m_flush([this] { flush(); }, std::chrono::seconds(1))
{
    m_flush.follow(&document.undoStack(), &QUndoStack::cleanChanged);
    m_flush.follow(&document, &Document::changed);
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, [this](bool clean) {
        if (clean)
            flush();
    });
}

Autosave::~Autosave()
{
    QFile::remove(m_path);
}

bool Autosave::flush()
{
    m_flush.cancel();
    // Typing on the canvas is a gesture, and can go on for long.
    if (!m_document.isModified() && !m_document.inGesture()) {
        if (std::exchange(m_copied, std::nullopt))
            QFile::remove(m_path);
        return true;
    }
    if (m_copied == m_document.project())
        return true;
    const auto written = write();
    if (written)
        m_copied = m_document.project();
    if (!std::exchange(m_failing, !written) && !written)
        Q_EMIT failed(written.error());
    return written.has_value();
}

Result<> Autosave::write()
{
    if (!m_lock) {
        recoveryFolder().mkpath(".");
        auto lock = ProjectLock::acquire(m_path);
        if (!lock)
            return Failure(lock.error());
        m_lock = std::move(*lock);
    }
    const ImageStore& images = m_document.images();
    QStringList onlyInMemory = m_document.project().sourceFiles();
    onlyInMemory.removeIf([&](const QString& file) { return !images.isUnsaved(file); });

    QJsonObject packet = packProject(m_document.project(), images, onlyInMemory);
    packet["path"] = m_file.path();
    packet["folder"] = images.folder();
    return writeFile(m_path, viewOf(QJsonDocument(packet).toJson(QJsonDocument::Compact)));
}

} // namespace t5::ui

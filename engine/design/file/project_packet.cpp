#include "engine/design/file/project_packet.h"

#include "engine/design/file/project_reader.h"
#include "engine/design/file/project_writer.h"
#include "engine/values/qt_bytes.h"

namespace t5 {

QJsonObject packProject(const Project& project, const ImageStore& images, const QStringList& files)
{
    QJsonObject contents;
    for (const QString& file : files) {
        if (const auto source = images.get(file))
            contents[file] = QString::fromLatin1(toQByteArray((*source)->contents).toBase64());
    }
    return {{"project", projectToJson(project)}, {"images", contents}};
}

Result<LoadedProject> unpackProject(const QJsonObject& packet, const QString& folder,
                                    const QString& name)
{
    return projectFromJson(packet["project"].toObject(), name).map([&](ParsedProject parsed) {
        LoadedProject loaded{std::move(parsed.project), ImageStore(folder)};
        const QJsonObject contents = packet["images"].toObject();
        for (auto file = contents.begin(); file != contents.end(); ++file)
            loaded.images.put(file.key(),
                              copyOf(QByteArray::fromBase64(file->toString().toLatin1())));
        return loaded;
    });
}

} // namespace t5

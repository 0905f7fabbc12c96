#pragma once

#include <QFontMetricsF>
#include <QHash>
#include <QRgb>

#include <array>
#include <vector>

class QPainter;

namespace slotwise {

struct Paragraph {
    QString text;
    bool bold = false;
    /// Of the size that its block is set in.
    double scale = 1;
    /// Left out where space is short, the last one first.
    bool optional = false;
    QRgb colour = 0x1c2430;
};
using TextBlock = std::vector<Paragraph>;

/// Fits text into boxes, alike on every device. It measures each text once, since a faculty's pages try the
/// same names in many sizes. A size is the font's, in the painter's units.
class Typesetter {
public:
    /// Text is planned in this size. Only a word that is too wide makes it smaller, down to `smallest`.
    static constexpr double plannedSize = 8.5;
    static constexpr double smallest = 6.5;

    Typesetter();

    /// What the paragraphs that are not optional need: the width of their widest word in size 1, and their
    /// height in a box of this width.
    [[nodiscard]] double widestWord(const TextBlock& block);
    [[nodiscard]] double plannedHeight(const TextBlock& block, double width);
    /// Of the whole paragraph on one line, in size 1.
    [[nodiscard]] double lineWidth(const Paragraph& paragraph);

    /// Centred, and as large as fits. What does not fit at all is cut with "…".
    void draw(QPainter& painter, const QRectF& box, TextBlock block, double largest);
    /// On one line.
    void drawLine(QPainter& painter, const QRectF& box, const Paragraph& paragraph, double size,
                  Qt::Alignment side);

private:
    struct Word {
        qsizetype end = 0;
        /// In size 1, without and with the space that follows.
        double width = 0;
        double advance = 0;
    };

    const std::vector<Word>& wordsOf(const Paragraph& paragraph);
    double widestWord(const Paragraph& paragraph);
    /// Where each line ends.
    std::vector<qsizetype> wrap(const Paragraph& paragraph, double width, double size);
    double heightOf(const Paragraph& paragraph, double width, double size);
    /// Infinite if a word is too wide.
    double heightOf(const TextBlock& block, double width, double size);
    void drawLine(QPainter& painter, const QRectF& box, const Paragraph& paragraph, const QString& line,
                  double size, Qt::Alignment side);

    /// Plain and bold.
    std::array<QFont, 2> fonts_;
    std::array<QFontMetricsF, 2> metrics_;
    std::array<QHash<QString, std::vector<Word>>, 2> words_;
};

} // namespace slotwise

#include "ui/print/typesetter.h"

#include <QPainter>
#include <QTextBoundaryFinder>

namespace slotwise {
namespace {

/// Fonts come in whole pixels, so a large one is scaled down.
constexpr int measuredSize = 100;
constexpr double leading = 1.2;
/// For rounding, so that what was planned to fit does.
constexpr double slack = 1.001;

QFont measuredFont(bool bold) {
    QFont font;
    font.setPixelSize(measuredSize);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

} // namespace

Typesetter::Typesetter()
    : fonts_{measuredFont(false), measuredFont(true)}, metrics_{QFontMetricsF(fonts_[0]),
                                                                QFontMetricsF(fonts_[1])} {}

const std::vector<Typesetter::Word>& Typesetter::wordsOf(const Paragraph& paragraph) {
    std::vector<Word>& words = words_[paragraph.bold][paragraph.text];
    if (!words.empty())
        return words;
    const QFontMetricsF& metrics = metrics_[paragraph.bold];
    QTextBoundaryFinder breaks(QTextBoundaryFinder::Line, paragraph.text);
    for (qsizetype start = 0, end = 0; (end = breaks.toNextBoundary()) > start; start = end) {
        const QString word = paragraph.text.sliced(start, end - start);
        words.push_back({end, metrics.horizontalAdvance(word.trimmed()) / measuredSize,
                         metrics.horizontalAdvance(word) / measuredSize});
    }
    return words;
}

double Typesetter::widestWord(const Paragraph& paragraph) {
    double widest = 0;
    for (const Word& word : wordsOf(paragraph))
        widest = std::max(widest, word.width * paragraph.scale);
    return widest;
}

double Typesetter::widestWord(const TextBlock& block) {
    double widest = 0;
    for (const Paragraph& paragraph : block)
        widest = std::max(widest, paragraph.optional ? 0 : widestWord(paragraph));
    return widest;
}

double Typesetter::lineWidth(const Paragraph& paragraph) {
    double width = 0;
    for (const Word& word : wordsOf(paragraph))
        width += word.advance * paragraph.scale;
    return width;
}

std::vector<qsizetype> Typesetter::wrap(const Paragraph& paragraph, double width, double size) {
    const double room = width / (size * paragraph.scale);
    std::vector<qsizetype> ends;
    double used = 0;
    for (const Word& word : wordsOf(paragraph)) {
        if (ends.empty() || used + word.width > room) {
            ends.push_back(0);
            used = 0;
        }
        used += word.advance;
        ends.back() = word.end;
    }
    return ends;
}

double Typesetter::heightOf(const Paragraph& paragraph, double width, double size) {
    return static_cast<double>(wrap(paragraph, width, size).size()) * leading * size * paragraph.scale;
}

double Typesetter::heightOf(const TextBlock& block, double width, double size) {
    double height = 0;
    for (const Paragraph& paragraph : block)
        height += widestWord(paragraph) * size > width * slack ? qInf() : heightOf(paragraph, width, size);
    return height;
}

double Typesetter::plannedHeight(const TextBlock& block, double width) {
    const double size = std::clamp(width / std::max(widestWord(block), 0.1), smallest, plannedSize);
    double height = 0;
    for (const Paragraph& paragraph : block)
        height += paragraph.optional ? 0 : heightOf(paragraph, width, size);
    return height;
}

void Typesetter::draw(QPainter& painter, const QRectF& box, TextBlock block, double largest) {
    constexpr double step = 0.5;
    double size = largest;
    // Text grows beyond its plan only where it can keep some air around it.
    const auto air = [&] { return std::clamp(2 * (size - plannedSize), 0.0, 5.0); };
    while (heightOf(block, box.width() - air(), size) + air() / 2 > box.height() * slack) {
        const auto optional = std::find_if(block.rbegin(), block.rend(),
                                           [](const Paragraph& paragraph) { return paragraph.optional; });
        if (optional != block.rend() && size <= plannedSize - 1) {
            block.erase(std::next(optional).base());
            size = largest;
        } else if (size > smallest) {
            size = std::max(smallest, size - step);
        } else {
            break;
        }
    }
    double height = 0;
    for (const Paragraph& paragraph : block)
        height += heightOf(paragraph, box.width() - air(), size);
    double top = box.top() + std::max(0.0, box.height() - height) / 2;
    for (const Paragraph& paragraph : block) {
        const double lineHeight = leading * size * paragraph.scale;
        qsizetype start = 0;
        for (const qsizetype end : wrap(paragraph, box.width() - air(), size)) {
            if (top > box.top() + step && top + lineHeight > box.bottom() + step)
                return;
            // The last line that fits takes the rest, and so ends in "…".
            const bool last = top + 2 * lineHeight > box.bottom() + step;
            drawLine(painter, {box.left(), top, box.width(), lineHeight}, paragraph,
                     paragraph.text.mid(start, last ? -1 : end - start).trimmed(), size, Qt::AlignHCenter);
            top += lineHeight;
            start = end;
        }
    }
}

void Typesetter::drawLine(QPainter& painter, const QRectF& box, const Paragraph& paragraph, double size,
                          Qt::Alignment side) {
    drawLine(painter, box, paragraph, paragraph.text, size, side);
}

void Typesetter::drawLine(QPainter& painter, const QRectF& box, const Paragraph& paragraph,
                          const QString& line, double size, Qt::Alignment side) {
    const double scale = size * paragraph.scale / measuredSize;
    const QRectF scaled(QPointF(), box.size() / scale);
    const QTransform before = painter.transform();
    painter.translate(box.topLeft());
    painter.scale(scale, scale);
    painter.setFont(fonts_[paragraph.bold]);
    painter.setPen(QColor(paragraph.colour));
    painter.setLayoutDirection(paragraph.text.isRightToLeft() ? Qt::RightToLeft : Qt::LeftToRight);
    // Words that were measured apart may come out a little wider together.
    const double room = scaled.width() + 0.15 * measuredSize;
    painter.drawText(
        scaled, (side | Qt::AlignVCenter | Qt::AlignAbsolute).toInt() | Qt::TextSingleLine | Qt::TextDontClip,
        metrics_[paragraph.bold].elidedText(line, Qt::ElideRight, room));
    painter.setTransform(before);
}

} // namespace slotwise

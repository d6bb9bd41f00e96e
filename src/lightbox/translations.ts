/**
 * Machine-made translations. Each has the strings of `ENGLISH` in labels.ts, in that order and parted by "|", less the
 * counter, which has no words.
 */
export const TRANSLATIONS: Record<string, string> = {
  ar: 'عارض الصور|تكبير الصورة|إغلاق|الصورة السابقة|الصورة التالية|تكبير|بدء العرض|إيقاف العرض|ملء الشاشة|فتح الأصل|الصورة %1 من %2|تعذر تحميل الصورة.|مشاركة|تم نسخ الرابط|تنزيل|تدوير|المزيد|الوصف الكامل',
  de: 'Bildansicht|Bild vergrößern|Schließen|Vorheriges Bild|Nächstes Bild|Zoom|Diashow starten|Diashow anhalten|Vollbild|Original öffnen|Bild %1 von %2|Das Bild konnte nicht geladen werden.|Teilen|Link kopiert|Herunterladen|Drehen|Mehr|Ganzer Text',
  es: 'Visor de imágenes|Ampliar imagen|Cerrar|Imagen anterior|Imagen siguiente|Zoom|Iniciar presentación|Pausar presentación|Pantalla completa|Abrir el original|Imagen %1 de %2|No se pudo cargar la imagen.|Compartir|Enlace copiado|Descargar|Girar|Más|Texto completo',
  fr: "Visionneuse|Agrandir l'image|Fermer|Image précédente|Image suivante|Zoom|Lancer le diaporama|Suspendre le diaporama|Plein écran|Ouvrir l'original|Image %1 sur %2|Impossible de charger l'image.|Partager|Lien copié|Télécharger|Pivoter|Plus|Légende complète",
  it: "Visualizzatore|Ingrandisci immagine|Chiudi|Immagine precedente|Immagine successiva|Zoom|Avvia presentazione|Sospendi presentazione|Schermo intero|Apri l'originale|Immagine %1 di %2|Impossibile caricare l'immagine.|Condividi|Link copiato|Scarica|Ruota|Altro|Testo completo",
  ja: '画像ビューア|画像を拡大|閉じる|前の画像|次の画像|ズーム|スライドショーを開始|スライドショーを停止|全画面|元の画像を開く|画像 %1 / %2|画像を読み込めません。|共有|リンクをコピーしました|ダウンロード|回転|その他|全文',
  ko: '이미지 뷰어|이미지 확대|닫기|이전 이미지|다음 이미지|확대|슬라이드쇼 시작|슬라이드쇼 정지|전체 화면|원본 열기|이미지 %1 / %2|이미지를 불러올 수 없습니다.|공유|링크 복사됨|다운로드|회전|더보기|전체 설명',
  nl: 'Fotoviewer|Foto vergroten|Sluiten|Vorige foto|Volgende foto|Zoom|Diashow starten|Diashow pauzeren|Volledig scherm|Origineel openen|Foto %1 van %2|De foto kon niet worden geladen.|Delen|Link gekopieerd|Downloaden|Draaien|Meer|Hele tekst',
  pl: 'Podgląd obrazów|Powiększ obraz|Zamknij|Poprzedni obraz|Następny obraz|Powiększ|Włącz pokaz|Wstrzymaj pokaz|Pełny ekran|Otwórz oryginał|Obraz %1 z %2|Nie można wczytać obrazu.|Udostępnij|Skopiowano link|Pobierz|Obróć|Więcej|Cały podpis',
  pt: 'Visualizador|Ampliar imagem|Fechar|Imagem anterior|Imagem seguinte|Zoom|Iniciar apresentação|Pausar apresentação|Tela cheia|Abrir o original|Imagem %1 de %2|Não foi possível carregar a imagem.|Compartilhar|Link copiado|Baixar|Girar|Mais|Legenda completa',
  ru: 'Просмотр фото|Увеличить фото|Закрыть|Предыдущее фото|Следующее фото|Масштаб|Начать показ|Остановить показ|Во весь экран|Открыть оригинал|Фото %1 из %2|Не удалось загрузить фото.|Поделиться|Ссылка скопирована|Скачать|Повернуть|Ещё|Вся подпись',
  zh: '图片查看器|放大图片|关闭|上一张|下一张|缩放|播放幻灯片|暂停幻灯片|全屏|打开原图|图片 %1 / %2|无法加载图片。|分享|已复制链接|下载|旋转|更多|全文',
  'zh-Hant':
    '圖片檢視器|放大圖片|關閉|上一張|下一張|縮放|播放投影片|暫停投影片|全螢幕|開啟原圖|圖片 %1 / %2|無法載入圖片。|分享|已複製連結|下載|旋轉|更多|全文',
};

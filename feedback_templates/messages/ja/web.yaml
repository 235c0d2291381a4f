# Model-written.
title: Akapen｜あなたの英語チューター
name: Akapen
tagline: あなたの英語チューター
welcome:
  heading: |
    英語で書いてみましょう。
    赤ペンはおまかせください。
  text: 英文を添削し、まちがいを1つずつ説明します。練習が必要なポイントも覚えておきます。
  try: 例文で試す
menu:
  label: コマンド
  start: はじめる
  practice: 練習
  topic: お題
  stats: 成果
  history: 履歴
  settings: 設定
  help: ヘルプ
invitation:
  heading: クラスに招待されています
  text: 次に、クラス名と先生に見える内容を表示します。参加するかどうかは、そのあとで選べます。
  open: 招待を開く
quiz:
  right: 正解
  wrong: あなたの答え（不正解）
download: '{{ name }}を保存'
conversation: 会話
you: あなた：
tutor: Akapen：
checking: 添削中…
form:
  label: 英語のメッセージ
  placeholder: 英文を書いてください…
  send: 送信
  keys: Enterで送信、Shift + Enterで改行します。
problems:
  offline: 接続できませんでした。通信状況を確かめて、もう一度試してください。
  cross_site: 別のサイトからのリクエストのため、受けつけませんでした。
  bad_request: リクエストを読み取れませんでした。ページを再読み込みして、もう一度試してください。
  unavailable: 今は記録にアクセスできず、処理できませんでした。1分ほどしてから、もう一度試してください。
  crowded: 同じネットワークから新しい利用者が集中しています。数分後にもう一度試してください。
  no_file: そのファイルはもうありません。チャットでもう一度リクエストしてください。
